namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>
    /// The occurrence constraints of a complex type: its required members, and the rules of its choices and optional
    /// groups.
    /// </summary>
    internal sealed class Requirements
    {
        /// <summary>The number of 64-bit words in a bit set of the type's members.</summary>
        internal readonly int Words;

        private readonly Field[] fields;

        /// <summary>The required members, as a bit set by field position.</summary>
        private readonly long[] required;

        /// <summary>The required attributes, as a bit set by field position; null if there are none.</summary>
        private readonly long[] requiredAttributes;

        private readonly Rule[] rules;

        internal Requirements(Requirements inherited, Members members, Field[] fields, Dictionary<string, Field> byName)
        {
            this.fields = fields;
            Words = Math.Max(1, (fields.Length + 63) / 64);
            required = new long[Words];
            var all = new List<Rule>();
            if (inherited != null && members.Replacement == null)
            {
                inherited.required.CopyTo(required, 0);
                all.AddRange(inherited.rules);
            }
            for (int i = inherited?.fields.Length ?? 0; i < fields.Length; i++)
            {
                if (fields[i].Required)
                {
                    Require(fields[i]);
                }
            }
            if (members.Replacement != null)
            {
                Add(new RuleParser(members.Replacement, byName).Parse(), all);
            }
            foreach (string notation in members.Rules)
            {
                Add(new RuleParser(notation, byName).Parse(), all);
            }
            rules = all.ToArray();
            foreach (Field field in fields)
            {
                if (field is Field.Attribute && (required[field.Position >> 6] & 1L << field.Position) != 0)
                {
                    requiredAttributes = requiredAttributes ?? new long[Words];
                    requiredAttributes[field.Position >> 6] |= 1L << field.Position;
                }
            }
        }

        /// <summary>The required members among the first 64.</summary>
        internal long FirstRequired => required[0];

        internal bool HasRules => rules.Length > 0;

        /// <summary>The members of a choice among single members, if that is the only rule; otherwise 0.</summary>
        internal long OnlyChoice => rules.Length == 1 && rules[0] is Rule.OneOf choice ? choice.Singles : 0;

        /// <summary>The error message if a required attribute is missing; otherwise null.</summary>
        internal string AttributeProblem(PresenceStack present) =>
            requiredAttributes == null ? null : FirstMissing(requiredAttributes, present);

        /// <summary>Whether the first 64 members, as bits, have all the required attributes among those.</summary>
        internal bool HasAttributes(long present) => requiredAttributes == null || (requiredAttributes[0] & ~present) == 0;

        /// <summary>The error message if a required member is missing or a rule is broken; otherwise null.</summary>
        internal string Problem(PresenceStack present)
        {
            string problem = FirstMissing(required, present);
            for (int i = 0; problem == null && i < rules.Length; i++)
            {
                problem = rules[i].Holds(present) ? null : rules[i].Explain(present);
            }
            return problem;
        }

        /// <summary>
        /// Simple content gets no bit, because a reader always finds some and a writer checks it separately.
        /// </summary>
        private void Require(Field field) =>
            required[field.Position >> 6] |= field is Field.Text ? 0 : 1L << field.Position;

        private void Add(Rule rule, List<Rule> others)
        {
            if (rule is Rule.Has)
            {
                Require(rule.Fields[0]);
            }
            else if (rule is Rule.AllOf all)
            {
                Array.ForEach(all.Parts, part => Add(part, others));
            }
            else
            {
                others.Add(rule);
            }
        }

        private string FirstMissing(long[] wanted, PresenceStack present)
        {
            for (int word = 0; word < wanted.Length; word++)
            {
                long missing = wanted[word] & ~present.Word(word);
                if (missing != 0)
                {
                    return Problems.Missing(fields[word * 64 + Scaling.LowestBit(missing)].Label);
                }
            }
            return null;
        }
    }
}
