namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Diagnostics.CodeAnalysis;
    using global::System.Xml;

    /// <summary>
    /// Reads an element as a DOM node that declares the namespaces in its scope: all of them within the
    /// <see cref="DeclarationBudget"/>, and beyond it those that it may rely on.
    /// </summary>
    [SuppressMessage("Design", "CA1001", Justification = "The maker only poses as a reader, and has nothing to close.")]
    internal sealed class DomReader
    {
        /// <summary>
        /// An <see cref="XmlDocument"/> searches all its names of one local name one by one. So after this many
        /// different declarations, the next element gets a new document.
        /// </summary>
        private const int MaxDeclarations = 256;

        private readonly XmlInput input;
        private readonly DeclarationBudget budget;
        private readonly HashSet<Tuple<string, string>> declared = new HashSet<Tuple<string, string>>();
        private ElementMaker maker = new ElementMaker();

        /// <summary>Readers of one input must share their budget.</summary>
        internal DomReader(XmlInput input, DeclarationBudget budget = null)
        {
            this.input = input;
            this.budget = budget ?? new DeclarationBudget();
        }

        /// <summary>Reads a whole document.</summary>
        internal static XmlElement Parse(XmlInput input)
        {
            input.Start();
            input.Path.Enter(input.Local, 0);
            XmlElement root = new DomReader(input).Read();
            input.Leave();
            input.Finish();
            return root;
        }

        /// <summary>Reads from the start tag that the input is at to its end tag.</summary>
        internal XmlElement Read()
        {
            if (declared.Count > MaxDeclarations)
            {
                maker = new ElementMaker();
                declared.Clear();
            }
            IEnumerable<KeyValuePair<string, string>> all = budget.SpendOn(input.Bindings);
            XmlElement top = Start(all ?? input.Bindings.DeclaredAt(input.Depth));
            ReadContent(top);
            // A caller's reader may have met declarations before it was handed over, which it cannot list.
            return all == null || input.IsBorrowed ? WithUsedDeclarations(top) : top;
        }

        private void ReadContent(XmlElement top)
        {
            // An element joins its parent when it is whole, as the DOM's checks take time for each level above a new node.
            var open = new Stack<XmlElement>(new[] { top });
            while (open.Count > 0)
            {
                bool child = input.NextTag(true);
                if (input.HasText)
                {
                    string text = input.Text;
                    budget.Earn(text.Length);
                    open.Peek().AppendChild(maker.Document.CreateTextNode(text));
                }
                if (child)
                {
                    input.Path.Enter(input.Local, 0);
                    open.Push(Start(input.Bindings.DeclaredAt(input.Depth)));
                    continue;
                }
                XmlElement whole = open.Pop();
                if (open.Count > 0)
                {
                    open.Peek().AppendChild(whole);
                    input.Leave();
                }
            }
        }

        private XmlElement Start(IEnumerable<KeyValuePair<string, string>> declarations)
        {
            maker.Start(input.Prefix, input.Local, input.Namespace);
            budget.Earn(input.Local.Length);
            foreach (KeyValuePair<string, string> declaration in declarations)
            {
                // XML 1.1 can take the declaration of a prefix back, which XML 1.0 could not write.
                if (declaration.Key.Length == 0 || declaration.Value.Length > 0)
                {
                    maker.Declare(declaration.Key, declaration.Value);
                    Count(declaration);
                }
            }
            for (int i = 0; i < input.AttributeCount; i++)
            {
                AttributeText attribute = input.Attribute(i);
                maker.Add(attribute.Prefix, attribute.Local, attribute.Namespace, attribute.Text);
                budget.Earn(attribute.Local.Length + attribute.Text.Length);
            }
            return maker.Finish();
        }

        /// <summary>
        /// At its end tag, makes the element anew, which is the only way to add many declarations in linear time.
        /// </summary>
        private XmlElement WithUsedDeclarations(XmlElement top)
        {
            SortedDictionary<string, string> declarations = PrefixScanner.UsedBy(top, input) ?? Dom.NewDeclarations();
            declarations[""] = input.NamespaceOf("");
            Dom.AddDeclarations(top, declarations);
            foreach (KeyValuePair<string, string> declaration in declarations)
            {
                Count(declaration);
            }
            XmlElement whole = maker.CopyOfTag(top, declarations);
            while (top.HasChildNodes)
            {
                whole.AppendChild(top.FirstChild);
            }
            return whole;
        }

        private void Count(KeyValuePair<string, string> declaration)
        {
            if (declared.Count <= MaxDeclarations)
            {
                declared.Add(Tuple.Create(declaration.Key, declaration.Value));
            }
        }
    }
}
