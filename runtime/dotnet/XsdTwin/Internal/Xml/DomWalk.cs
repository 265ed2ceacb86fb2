namespace XsdTwin.Internal
{
    using global::System.Xml;

    /// <summary>
    /// Visits the nodes inside an element in document order, with no recursion. It comes to an element twice, at its
    /// start and at its end, and lastly to the end of the outermost. An entity reference that has content is passed
    /// through.
    /// </summary>
    internal sealed class DomWalk
    {
        private readonly XmlElement top;

        internal DomWalk(XmlElement top)
        {
            this.top = top;
            Node = top;
        }

        internal XmlNode Node { get; private set; }

        /// <summary>Whether the node is an element whose content has been visited.</summary>
        internal bool IsAtEnd { get; private set; }

        internal bool Next()
        {
            if (IsAtEnd && Node == top)
            {
                return false;
            }
            do
            {
                bool entering = !IsAtEnd && (Node is XmlElement || Dom.IsExpandedReference(Node));
                XmlNode next = entering ? Node.FirstChild : Node.NextSibling;
                IsAtEnd = next == null;
                Node = next ?? (entering ? Node : Node.ParentNode);
            }
            while (Dom.IsExpandedReference(Node));
            return true;
        }
    }
}
