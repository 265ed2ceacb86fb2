namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>White space as XML defines it, and ASCII digits.</summary>
    internal static class Chars
    {
        private static readonly char[] Spaces = { ' ', '\n', '\t', '\r' };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool IsSpace(char c) => c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r');

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool IsDigit(char c) => c >= '0' && c <= '9';

        internal static bool HasSpace(string text) => text.IndexOfAny(Spaces) >= 0;

        internal static bool IsBlank(string text)
        {
            foreach (char c in text)
            {
                if (!IsSpace(c))
                {
                    return false;
                }
            }
            return true;
        }

        internal static string Trim(string text) => text.Trim(Spaces);

        internal static string Replace(string text) => text.Replace('\n', ' ').Replace('\t', ' ').Replace('\r', ' ');

        internal static string Collapse(string text)
        {
            for (int i = 0; i < text.Length; i++)
            {
                char c = text[i];
                if (IsSpace(c) && (c != ' ' || i == 0 || i == text.Length - 1 || text[i + 1] == ' '))
                {
                    return string.Join(" ", Split(text));
                }
            }
            return text;
        }

        internal static string[] Split(string text) => text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries);

        internal static bool Matches(string word, char[] text, int start, int end)
        {
            if (word.Length != end - start)
            {
                return false;
            }
            for (int i = 0; i < word.Length; i++)
            {
                if (text[start + i] != word[i])
                {
                    return false;
                }
            }
            return true;
        }

        internal static int Copy(string ascii, byte[] buffer, int position)
        {
            for (int i = 0; i < ascii.Length; i++)
            {
                buffer[position + i] = (byte)ascii[i];
            }
            return position + ascii.Length;
        }
    }
}
