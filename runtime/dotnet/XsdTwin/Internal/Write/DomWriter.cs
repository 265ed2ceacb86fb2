namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Text;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// Writes a DOM element with its own prefixes, and with every declaration in its scope that the output lacks. Each
    /// node is either written or refused.
    /// </summary>
    internal sealed class DomWriter
    {
        private readonly TagWriter tags;

        /// <summary>The tags of the open elements, each with the scope outside it.</summary>
        private readonly Stack<KeyValuePair<Tag, NamespaceScope>> open = new Stack<KeyValuePair<Tag, NamespaceScope>>();

        /// <summary>Adjacent nodes are joined, because a character may be split between two.</summary>
        private string text = "";

        /// <summary>The text, once it has a second piece.</summary>
        private StringBuilder moreText;

        internal DomWriter(TagWriter tags)
        {
            this.tags = tags;
        }

        /// <summary>The element alone, with no XML declaration.</summary>
        internal static byte[] ToBytes(XmlElement element)
        {
            using (var output = new Utf8Output(null))
            {
                var tags = new TagWriter(output, WriteOptions.Compact, NamespaceScope.Empty, null);
                tags.Enter(Arguments.NotNull(element, nameof(element)).LocalName, 0);
                try
                {
                    new DomWriter(tags).Write(element, element.NamespaceURI, element.LocalName);
                }
                catch (InvalidValueException e)
                {
                    throw tags.Fail(e.Message);
                }
                return output.ToBytes();
            }
        }

        /// <summary>Writes the element under the given name. The caller has entered it in the element path.</summary>
        internal void Write(XmlElement element, string ns, string local)
        {
            Tag tag = DomTags.Of(element.NamespaceURI == ns ? element.Prefix : "", local, ns, tags);
            bool alone = tag.Prefix.Length == 0 && !(element.ParentNode is XmlElement || element.ParentNode is XmlEntityReference);
            if (!(alone && tags.Path.Depth > 1 && StartBare(element, tag)))
            {
                SortedDictionary<string, string> declarations = Dom.ScopeOf(element);
                if (!declarations.ContainsKey(""))
                {
                    declarations[""] = "";
                }
                Start(element, tag, declarations);
            }
            for (var walk = new DomWalk(element); walk.Next();)
            {
                string piece = Dom.TextOf(walk.Node);
                if (piece != null)
                {
                    AddText(piece);
                    continue;
                }
                if (text.Length > 0)
                {
                    tags.Output.Text(moreText?.ToString() ?? text);
                    text = "";
                    moreText = null;
                }
                if (walk.IsAtEnd)
                {
                    End();
                }
                else if (walk.Node is XmlElement child)
                {
                    StartChild(child);
                }
                else
                {
                    WriteOther(walk.Node);
                }
            }
        }

        private void AddText(string piece)
        {
            if (text.Length == 0)
            {
                text = piece;
            }
            else
            {
                moreText = (moreText ?? new StringBuilder(text)).Append(piece);
            }
        }

        private void StartChild(XmlElement child)
        {
            tags.Enter(child.LocalName, 0);
            Tag tag = DomTags.Of(child.Prefix, child.LocalName, child.NamespaceURI, tags);
            if (!StartBare(child, tag))
            {
                SortedDictionary<string, string> declarations = Dom.NewDeclarations();
                Dom.AddDeclarations(child, declarations);
                Start(child, tag, declarations);
            }
        }

        /// <summary>Opens the start tag if it needs no attribute and no declaration, and returns whether it has.</summary>
        private bool StartBare(XmlElement element, Tag tag)
        {
            bool bare = tags.Scope.UriOf(tag.Prefix) == tag.Namespace;
            for (int i = 0; bare && element.HasAttributes && i < element.Attributes.Count; i++)
            {
                XmlAttribute attribute = element.Attributes[i];
                string prefix = Dom.DeclaredPrefix(attribute);
                bare = prefix != null && attribute.FirstChild is XmlText only && only.NextSibling == null
                    && tags.Scope.UriOf(prefix) == only.Value;
            }
            if (bare)
            {
                open.Push(new KeyValuePair<Tag, NamespaceScope>(tag, tags.Scope));
                tags.Start(tag);
            }
            return bare;
        }

        private void Start(XmlElement element, Tag tag, SortedDictionary<string, string> declarations)
        {
            List<AttributeText> attributes = CheckedAttributes(element);
            declarations[tag.Prefix] = tag.Namespace;
            foreach (AttributeText attribute in attributes)
            {
                if (attribute.Prefix.Length > 0 && !declarations.ContainsKey(attribute.Prefix))
                {
                    declarations[attribute.Prefix] = attribute.Namespace;
                }
            }
            open.Push(new KeyValuePair<Tag, NamespaceScope>(tag, tags.Scope));
            tags.Open(tag, tags.With(declarations));
            attributes.ForEach(WriteAttribute);
        }

        private void End()
        {
            KeyValuePair<Tag, NamespaceScope> element = open.Pop();
            tags.Close(element.Key, element.Value);
            if (open.Count > 0)
            {
                tags.Path.Leave();
            }
        }

        /// <summary>A DOM that was loaded from a lax reader can hold one attribute twice.</summary>
        private List<AttributeText> CheckedAttributes(XmlElement element)
        {
            List<AttributeText> attributes = Dom.Attributes(element);
            for (int i = 1; i < attributes.Count; i++)
            {
                if (AttributeText.Compare(attributes[i - 1], attributes[i]) == 0)
                {
                    throw tags.Fail(Problems.RepeatedAttribute(attributes[i].Local));
                }
            }
            for (int i = 0; element.HasAttributes && i < element.Attributes.Count; i++)
            {
                for (XmlNode part = element.Attributes[i].FirstChild; part != null; part = part.NextSibling)
                {
                    RefuseUnexpanded(part);
                }
            }
            return attributes;
        }

        private void WriteAttribute(AttributeText attribute)
        {
            if (attribute.Prefix.Length > 0 && attribute.Namespace == tags.Scope.UriOf(attribute.Prefix))
            {
                tags.Attribute(
                    new Tag(attribute.Prefix, tags.CheckedName(attribute.Local), attribute.Namespace, true),
                    attribute.Text);
            }
            else if (attribute.Namespace.Length == 0 && attribute.Local == "xmlns")
            {
                throw tags.Fail(Problems.BadName(attribute.Prefix + ":xmlns"));
            }
            else
            {
                tags.Attribute(tags.UndeclaredName(attribute), attribute.Text);
            }
        }

        private void RefuseUnexpanded(XmlNode node)
        {
            if (node is XmlEntityReference && !Dom.IsExpandedReference(node))
            {
                throw tags.Fail(Problems.EmptyReference(node.Name));
            }
        }

        private void WriteOther(XmlNode node)
        {
            RefuseUnexpanded(node);
            string data = node.Value ?? "";
            XmlOutput.Check(data);
            if (node is XmlComment)
            {
                WriteComment(data);
            }
            else
            {
                WriteInstruction(tags.CheckedName(node.Name), data);
            }
        }

        private void WriteComment(string data)
        {
            if (data.Contains("--") || data.EndsWith("-", StringComparison.Ordinal))
            {
                throw tags.Fail(Problems.BadComment(data));
            }
            tags.Output.Comment(data);
        }

        private void WriteInstruction(string target, string data)
        {
            if (target.Equals("xml", StringComparison.OrdinalIgnoreCase) || data.Contains("?>"))
            {
                throw tags.Fail(Problems.BadInstruction(target + " " + data));
            }
            tags.Output.Instruction(target, data);
        }
    }
}
