namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Text;
    using global::System.Xml;
    using global::System.Xml.Schema;

    /// <summary>
    /// Passes the input's events to the platform's validator. A fault waits until the reader has had its turn with the
    /// same event, so that it has the element's path, and so that the runtime's own wording wins where both object.
    /// </summary>
    internal sealed class SchemaCheck : IXmlNamespaceResolver
    {
        private readonly XmlSchemaValidator validator;
        private readonly EmbeddedSchema schema;
        private readonly XmlInput input;
        private readonly NameTable names = new NameTable();
        private readonly ArrayList defaults = new ArrayList();
        private readonly XmlSchemaInfo elementInfo = new XmlSchemaInfo();
        private readonly XmlSchemaInfo attributeInfo = new XmlSchemaInfo();

        /// <summary>The text of the current element if it is an enumerated list, or else null.</summary>
        private StringBuilder list;

        private string problem;

        internal SchemaCheck(EmbeddedSchema schema, XmlInput input)
        {
            this.schema = schema;
            this.input = input;
            validator = new XmlSchemaValidator(
                names, schema.Compiled, this, XmlSchemaValidationFlags.ProcessIdentityConstraints)
            {
                XmlResolver = null
            };
            validator.ValidationEventHandler += (sender, fault) => problem = problem ?? Problems.Invalid(fault.Message);
            validator.Initialize();
        }

        /// <summary>
        /// The validator refuses to apply the default of a qualified attribute unless its namespace has a prefix, which
        /// XML Schema does not ask for. So each of the schema's namespaces gets one that no document can use.
        /// </summary>
        public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope)
        {
            Dictionary<string, string> all = input.Bindings.All().Where(each => each.Value.Length > 0)
                .ToDictionary(each => each.Key, each => each.Value);
            foreach (XmlSchema each in schema.Compiled.Schemas())
            {
                all["#" + each.TargetNamespace] = each.TargetNamespace ?? "";
            }
            all["xml"] = "http://www.w3.org/XML/1998/namespace";
            return all;
        }

        public string LookupNamespace(string prefix)
        {
            string uri = input.NamespaceOf(prefix);
            return uri == null ? null : names.Add(uri);
        }

        public string LookupPrefix(string namespaceName) =>
            input.Bindings.All().FirstOrDefault(each => each.Value == namespaceName).Key;

        internal void StartElement() => Send(ValidateStartTag);

        /// <summary>Moves the input to its next tag, after raising what the validator has found so far.</summary>
        internal bool NextTag(bool keepBlanks)
        {
            Raise();
            bool start = input.Advance(true);
            if (input.HasText)
            {
                string text = input.Text;
                Characters(text);
                if (!keepBlanks && Chars.IsBlank(text))
                {
                    input.DropText();
                }
            }
            Send(start ? (Action)ValidateStartTag : ValidateEndTag);
            return start;
        }

        private void Characters(string text)
        {
            list?.Append(text);
            Send(Chars.IsBlank(text) ? (Action)(() => validator.ValidateWhitespace(text)) : () =>
                validator.ValidateText(text));
        }

        internal void EndDocument()
        {
            Send(validator.EndValidation);
            Raise();
        }

        /// <summary>Throws the fault that waits, if any does.</summary>
        internal void Raise()
        {
            if (problem != null)
            {
                throw input.Fail(problem);
            }
        }

        /// <summary>The validator reports most faults, but throws where it cannot convert a text.</summary>
        private void Send(Action report)
        {
            try
            {
                if (problem == null)
                {
                    report();
                }
            }
            catch (Exception e) when (e is FormatException || e is OverflowException || e is ArgumentException
                || e is InvalidCastException)
            {
                problem = problem ?? Problems.Invalid(e.Message);
            }
        }

        private void ValidateStartTag()
        {
            elementInfo.SchemaType = null;
            validator.ValidateElement(
                names.Add(input.Local), names.Add(input.Namespace), elementInfo, Xsi("type"), Xsi("nil"), null, null);
            list =
                schema.ListEnumerations.AppliesTo(elementInfo.SchemaType) && !elementInfo.IsNil ? new StringBuilder() : null;
            for (int i = 0; i < input.AttributeCount; i++)
            {
                AttributeText attribute = input.Attribute(i);
                attributeInfo.SchemaType = null;
                validator.ValidateAttribute(
                    names.Add(attribute.Local), names.Add(attribute.Namespace), attribute.Text, attributeInfo);
                CheckList(attributeInfo.SchemaType, attribute.Text);
            }
            // Asking for the defaults makes them count in identity constraints.
            validator.GetUnspecifiedDefaultAttributes(defaults);
            defaults.Clear();
            validator.ValidateEndOfAttributes(null);
        }

        private void ValidateEndTag()
        {
            XmlSchemaType type = elementInfo.SchemaType;
            validator.ValidateEndElement(elementInfo);
            if (list != null && !elementInfo.IsDefault)
            {
                CheckList(type, list.ToString());
            }
            list = null;
        }

        private void CheckList(XmlSchemaType type, string text)
        {
            if (problem == null && !schema.ListEnumerations.Allow(type, text, this))
            {
                problem = Problems.Invalid($"the list {Quotes.Of(text)} is not a value of its enumeration");
            }
        }

        private string Xsi(string local)
        {
            for (int i = 0; i < input.AttributeCount; i++)
            {
                if (input.IsXsi(i) && input.Attribute(i).Local == local)
                {
                    return input.Attribute(i).Text;
                }
            }
            return null;
        }
    }
}
