#pragma warning disable 1591
namespace XsdTwin
{
    /// <summary>
    /// The input is not well-formed XML, is not in the encoding that it declares, or needs an external entity.
    /// </summary>
    public sealed class XmlSyntaxException : XmlContractException
    {
        /// <summary>Line and column are 0 where they are not known.</summary>
        public XmlSyntaxException(string path, string problem, int line, int column) : base(path, problem, line, column)
        {
        }
    }
}
