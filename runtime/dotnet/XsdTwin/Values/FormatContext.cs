#pragma warning disable 1591
namespace XsdTwin.Values
{
    using global::System.Xml;

    /// <summary>What formatting needs from the document around a value.</summary>
    public class FormatContext
    {
        /// <summary>For text outside any document, where a QName is spelled <c>{namespace}local</c>.</summary>
        public static readonly FormatContext Detached = new FormatContext();

        protected FormatContext()
        {
        }

        /// <summary>Spells a name with a prefix that is in scope, declaring one if need be.</summary>
        public virtual string Qualify(XmlQualifiedName name)
        {
            return name.Namespace.Length == 0 ? name.Name : "{" + name.Namespace + "}" + name.Name;
        }

        /// <summary>The text of a value, unless the document cannot have it.</summary>
        internal virtual string Checked(SimpleType type, string text) => text;
    }
}
