namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// The typed input: a cursor over the tags of one document or element, which hides how they are encoded. The engine
    /// asks it whether the next element is one that it expects, and for values of a type. After an exception it is of
    /// no further use. The current text is what stands before the last tag, or the value of the attribute that was
    /// selected since.
    /// </summary>
    internal abstract class XmlInput : ParseContext
    {
        /// <summary>What <see cref="NextChild"/> returns at an end tag.</summary>
        internal const int End = -2;

        internal readonly ReadOptions Options;
        internal readonly ElementPath Path = new ElementPath();

        /// <summary>
        /// Each input keeps this up to date. An element's declarations last until the tag after its end tag.
        /// </summary>
        internal readonly Bindings Bindings = new Bindings();

        /// <summary>
        /// Before and after <see cref="NextChild"/>: the entry from which the next child's name is searched.
        /// </summary>
        internal int Expected;

        private SchemaCheck check;

        protected XmlInput(ReadOptions options)
        {
            Options = options;
            MaxNumberLength = options.MaxNumberLength;
        }

        /// <summary>How many elements are open.</summary>
        internal abstract int Depth { get; }

        /// <summary>The local name of the last start tag.</summary>
        internal abstract string Local { get; }

        internal abstract string Namespace { get; }

        internal abstract string Prefix { get; }

        internal XmlQualifiedName Name => new XmlQualifiedName(Local, Namespace);

        /// <summary>Without the namespace declarations.</summary>
        internal abstract int AttributeCount { get; }

        /// <summary>False if no attribute has a namespace.</summary>
        internal virtual bool MayHaveQualifiedAttributes => true;

        internal abstract bool HasText { get; }

        internal abstract string Text { get; }

        /// <summary>False if the current text cannot rely on a prefix.</summary>
        internal virtual bool ValueMayUsePrefix => Text.IndexOf(':') > 0;

        /// <summary>Whether declarations outside the element that is read can be looked up, but not listed.</summary>
        internal virtual bool IsBorrowed => false;

        /// <summary>How much of the input counts against the limit on its size.</summary>
        internal virtual long Size => 0;

        /// <summary>Of the last tag, from 1; 0 where it is not known.</summary>
        protected virtual int Line => 0;

        protected virtual int Column => 0;

        public override string NamespaceOf(string prefix) => Bindings.NamespaceOf(prefix);

        /// <summary>Moves to the first start tag.</summary>
        internal abstract void Start();

        /// <summary>
        /// Checks what follows the root of a whole document, or moves a caller's reader past the end tag.
        /// </summary>
        internal virtual void Finish()
        {
        }

        /// <summary>As <see cref="NextTag"/>, unseen by the validator.</summary>
        internal abstract bool Advance(bool keepBlanks);

        internal abstract AttributeText Attribute(int index);

        internal virtual string AttributeNamespace(int index) => Attribute(index).Namespace;

        /// <summary>Whether an attribute is one of the four that every element may have.</summary>
        internal bool IsXsi(int index) => MayHaveQualifiedAttributes && IsQualifiedXsi(index);

        /// <summary>The entry of a list that has an attribute's name, or <see cref="NameList.Unknown"/>.</summary>
        internal virtual int FindAttribute(int index, NameList names, int from) => NameList.Unknown;

        /// <summary>Makes the value of an attribute the current text.</summary>
        internal abstract void SelectAttribute(int index);

        internal abstract void DropText();

        /// <summary>The current text as a value.</summary>
        internal virtual object Value(SimpleType type) => type.ParseBoxed(Text, this);

        /// <summary>Stores the current text as the value of a single member.</summary>
        internal virtual void Store(SimpleType type, Field field, DataObject target) => field.Set(target, Value(type));

        /// <summary>Adds the current text to a member's list of simple values.</summary>
        internal virtual void Append(SimpleType type, Field field, IList list) => list.Add(Value(type));

        /// <summary>
        /// Takes what was read since an earlier <see cref="Size"/> off the count, as a streamed child is not kept.
        /// </summary>
        internal virtual void ForgetSince(long earlier)
        {
        }

        /// <summary>
        /// Moves to the next tag, where text that is only white space is a value or is not. It returns true at a start
        /// tag and false at an end tag.
        /// </summary>
        internal bool NextTag(bool keepBlanks) => check == null ? Advance(keepBlanks) : check.NextTag(keepBlanks);

        /// <summary>
        /// In content with no text, moves to the next tag that the caller has to deal with, and says which of a list's
        /// names it has. On the way it may store children that are plain values, in the members of the names' matchers, if
        /// any. It returns the entry; <see cref="NameList.Unknown"/> if the caller has to go by <see cref="Name"/>; or
        /// <see cref="End"/>.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int NextChild(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present) =>
            check == null ? Advance(names, matchers, target, present) : check.NextTag(false) ? NameList.Unknown : End;

        /// <summary>
        /// The entry of a list that has the name of the last start tag, or <see cref="NameList.Unknown"/>.
        /// </summary>
        internal virtual int LookUp(NameList names) => NameList.Unknown;

        /// <summary>
        /// A short cut from a start tag to its end tag, which raises no error. Where it returns false, it has not
        /// moved.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool ReadPlainText() => check == null && AdvanceOverPlainText();

        /// <summary>Has the element that starts here validated, up to <see cref="EndValidating"/>.</summary>
        internal void StartValidating(EmbeddedSchema schema)
        {
            check = new SchemaCheck(schema, this);
            check.StartElement();
        }

        internal void EndValidating()
        {
            check?.EndDocument();
            check = null;
        }

        /// <summary>Ends the path's innermost step. What the validator found in that element is raised first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Leave()
        {
            check?.Raise();
            Path.Leave();
        }

        /// <summary>Moves from a start tag to its end tag.</summary>
        internal void SkipElement()
        {
            for (int open = 1; open > 0;)
            {
                open += NextTag(false) ? 1 : -1;
            }
        }

        /// <summary>Refuses the element that starts here, or in lenient reading passes over it.</summary>
        internal void SkipUnknown(string problem)
        {
            Path.Enter(Local, 0);
            SkipOrFail(SkipKind.Element, Path.ToString(), problem);
            SkipElement();
            Leave();
        }

        /// <summary>Refuses unknown content, or, in lenient reading, reports it and returns.</summary>
        internal void SkipOrFail(SkipKind kind, string where, string problem)
        {
            Action<Skip> listener = Options.Listener ?? throw new XmlDataException(where, problem, Line, Column);
            listener(new Skip(kind, where, problem, Line, Column));
        }

        /// <summary>
        /// Refuses a bad value, unless reading is lenient and it is an unknown one of an enumeration.
        /// </summary>
        internal void SkipOrFail(InvalidValueException fault, string where)
        {
            if (fault.Reason == InvalidValueReason.TooLong)
            {
                throw new XmlLimitException(where, Problems.NumberTooLong(fault.Message), Line, Column);
            }
            if (fault.Reason != InvalidValueReason.UnknownEnumerationValue)
            {
                throw new XmlDataException(where, fault.Message, Line, Column);
            }
            SkipOrFail(SkipKind.EnumerationValue, where, fault.Message);
        }

        internal XmlDataException Fail(string problem) => new XmlDataException(Path.ToString(), problem, Line, Column);

        internal XmlLimitException Limit(string problem) =>
            new XmlLimitException(Path.ToString(), problem, Line, Column);

        /// <summary>As <see cref="NextChild"/>, unseen by the validator.</summary>
        protected virtual int Advance(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present) =>
            Advance(false) ? NameList.Unknown : End;

        /// <summary>As <see cref="ReadPlainText"/>, unseen by the validator.</summary>
        protected virtual bool AdvanceOverPlainText() => false;

        private bool IsQualifiedXsi(int index) => AttributeNamespace(index) == XmlName.XsiNamespace && Attribute(index).IsXsi;
    }
}
