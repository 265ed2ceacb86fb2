namespace XsdTwin.Internal
{
    /// <summary>Turns the bytes of one character into its code point. It is asked again after each byte.</summary>
    /// <param name="code">The bytes so far, with the last in the lowest bits.</param>
    /// <param name="length">How many they are, from 1 to 4.</param>
    /// <returns>A code point that is no surrogate, or one of the constants of <see cref="Decoders"/>.</returns>
    internal delegate int ByteDecoder(int code, int length);
}
