namespace XsdTwin.Internal
{
    /// <summary>The white space that starts a line of indented output.</summary>
    internal static class Indentation
    {
        /// <summary>Filled on first use. Threads may race to fill it: they make equal strings.</summary>
        private static readonly string[] ByLevel = new string[32];

        internal static string Of(int level) =>
            level >= ByLevel.Length ? Make(level) : ByLevel[level] ?? (ByLevel[level] = Make(level));

        private static string Make(int level) => "\n".PadRight(1 + 2 * level);
    }
}
