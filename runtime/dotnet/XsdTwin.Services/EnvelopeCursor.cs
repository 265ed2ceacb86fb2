#pragma warning disable 1591
namespace XsdTwin.Services
{
    using global::System.Xml;
    using global::XsdTwin.Internal;

    /// <summary>Walks an envelope around a contract's elements, with the runtime's own reader and limits.</summary>
    internal sealed class EnvelopeCursor
    {
        private readonly XmlInput input;
        private readonly DeclarationBudget budget = new DeclarationBudget();

        /// <summary>Moves to the root's start tag.</summary>
        internal EnvelopeCursor(XmlInput input)
        {
            this.input = input;
            input.Start();
        }

        internal XmlQualifiedName Name => input.Name;

        /// <summary>From a start tag, or from a child's end tag: true at the next child, false at the parent's end tag.</summary>
        internal bool NextChild()
        {
            bool child = input.NextTag(false);
            return input.HasText ? throw input.Fail(Problems.StrayText(input.Text)) : child;
        }

        /// <summary>From a start tag to its end tag, as a node that declares the namespaces that it needs.</summary>
        internal XmlElement ReadDom()
        {
            input.Path.Enter(input.Local, 0);
            XmlElement element = new DomReader(input, budget).Read();
            input.Leave();
            return element;
        }

        /// <summary>From a start tag to its end tag, with the options that the envelope was opened with.</summary>
        internal T Read<T>(Assembler<T> assembler) => assembler.ReadElement(input);

        /// <summary>From the root's end tag to the end of the input.</summary>
        internal void Finish() => input.Finish();
    }
}
