namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Linq;

    /// <summary>
    /// A condition on which members of an object are present. Choices and optional groups become rules.
    /// </summary>
    internal abstract class Rule
    {
        /// <summary>The members that this rule refers to, without duplicates.</summary>
        internal readonly Field[] Fields;

        /// <summary>The same as a bit set, or 0 if one of them is past the first word.</summary>
        private readonly long mask;

        private Rule(params Field[] fields)
        {
            Fields = fields;
            bool fits = true;
            foreach (Field field in fields)
            {
                fits &= field.Position < 64;
                mask = fits ? mask | 1L << field.Position : 0;
            }
        }

        private Rule(Rule[] parts) : this(parts.SelectMany(part => part.Fields).Distinct().ToArray())
        {
        }

        internal abstract bool Holds(PresenceStack present);

        /// <summary>The error message for an object that breaks this rule.</summary>
        internal abstract string Explain(PresenceStack present);

        private int Count(PresenceStack present)
        {
            int count = 0;
            if (mask != 0)
            {
                for (long bits = present.Word(0) & mask; bits != 0; bits &= unchecked(bits - 1))
                {
                    count++;
                }
                return count;
            }
            foreach (Field field in Fields)
            {
                count += present.Has(field) ? 1 : 0;
            }
            return count;
        }

        /// <summary>The member is present.</summary>
        internal sealed class Has : Rule
        {
            internal Has(Field field) : base(field)
            {
            }

            internal override bool Holds(PresenceStack present) => present.Has(Fields[0]);

            internal override string Explain(PresenceStack present) => Problems.Missing(Fields[0].Label);
        }

        /// <summary>Every part holds.</summary>
        internal sealed class AllOf : Rule
        {
            internal readonly Rule[] Parts;

            internal AllOf(Rule[] parts) : base(parts)
            {
                Parts = parts;
            }

            internal override bool Holds(PresenceStack present) => FirstBroken(present) == null;

            internal override string Explain(PresenceStack present) => FirstBroken(present).Explain(present);

            private Rule FirstBroken(PresenceStack present)
            {
                foreach (Rule part in Parts)
                {
                    if (!part.Holds(present))
                    {
                        return part;
                    }
                }
                return null;
            }
        }

        /// <summary>The part holds, or none of its members is present.</summary>
        internal sealed class Maybe : Rule
        {
            private readonly Rule part;

            internal Maybe(Rule part) : base(part.Fields)
            {
                this.part = part;
            }

            internal override bool Holds(PresenceStack present) => Count(present) == 0 || part.Holds(present);

            internal override string Explain(PresenceStack present) => part.Explain(present);
        }

        /// <summary>A choice: one branch holds, and no member outside that branch is present.</summary>
        internal sealed class OneOf : Rule
        {
            private readonly Rule[] branches;

            /// <summary>Whether each branch is one member, as in most choices.</summary>
            private readonly bool isFlat;

            internal OneOf(Rule[] branches) : base(branches)
            {
                this.branches = branches;
                isFlat = Array.TrueForAll(branches, branch => branch is Has);
            }

            /// <summary>The members as a bit set, if any one of them alone satisfies the choice; otherwise 0.</summary>
            internal long Singles => isFlat ? mask : 0;

            internal override bool Holds(PresenceStack present)
            {
                int all = Count(present);
                if (isFlat)
                {
                    return all == 1;
                }
                foreach (Rule branch in branches)
                {
                    if (branch.Count(present) == all && branch.Holds(present))
                    {
                        return true;
                    }
                }
                return false;
            }

            internal override string Explain(PresenceStack present)
            {
                Field[] set = Array.FindAll(Fields, present.Has);
                if (set.Length == 0)
                {
                    return Problems.NoBranch(Fields.Select(field => field.Label));
                }
                Rule nearest = branches.OrderBy(branch => -branch.Count(present)).First();
                Field outside = set.Except(nearest.Fields).FirstOrDefault();
                if (outside == null)
                {
                    return nearest.Explain(present);
                }
                // The member to name in the error: a present one of the best-matching branch, preferably one that
                // shares no branch with the conflicting member.
                Field conflict = set.Intersect(nearest.Fields)
                    .OrderBy(
                        each => branches.Any(branch => branch.Fields.Contains(each) && branch.Fields.Contains(outside)))
                    .First();
                return Problems.TwoBranches(conflict.Label, outside.Label);
            }
        }
    }
}
