namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;

    internal static class Dictionaries
    {
        /// <summary>The value of a key, or the default of its type.</summary>
        internal static T Find<T>(this Dictionary<string, T> map, string key) => map.TryGetValue(key, out T value) ? value : default(T);
    }
}
