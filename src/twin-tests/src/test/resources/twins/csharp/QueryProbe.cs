namespace Twins
{
    using global::System;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Reads a query, puts other entries in its list, and writes it, as QueryProbe.java does.</summary>
    internal static class QueryProbe
    {
        internal static string Edit(string document, string entries)
        {
            Assembler<RootElement> assembler = DepotContract.AnyRoot.With(WriteOptions.Compact.WithoutDeclaration());
            RootElement root = assembler.FromXml(document);
            var query = (Query)root.Value;
            var fresh = new Query();
            query.Select.Clear();
            query.Select.AddRange(entries.Split(','));
            fresh.Select.AddRange(query.Select);
            query.XsiTypeMarks = Array.Empty<XsiTypeMark>();
            bool same = query.Equals(fresh) && fresh.Equals(query) && query.GetHashCode() == fresh.GetHashCode()
                && query.ToString() == fresh.ToString();
            return same ? assembler.ToXml(root) : "the query differs";
        }
    }
}
