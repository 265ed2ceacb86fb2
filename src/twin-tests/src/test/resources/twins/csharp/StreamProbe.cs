namespace Twins
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.IO;
    using global::System.Linq;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Streams many copies of a crate into a file and reads them back, as StreamProbe.java does.</summary>
    internal static class StreamProbe
    {
        internal static void Run(string samplePath, string file, int count)
        {
            ChildStream<Depot, Crate> crates =
                DepotContract.Depot.With(ReadOptions.Strict.WithMaxDocumentSize(1 << 20))
                    .Children<Crate>("Crates/Crate");
            var models = new List<Crate>();
            long equal = 0;
            using (Stream sample = File.OpenRead(samplePath))
            {
                Depot rest = crates.Read(sample, crate => models.Add(crate));
                crates.WriteFile(rest, Enumerable.Repeat(models[0], count), file);
                using (Stream copy = File.OpenRead(file))
                {
                    Depot again = crates.Read(
                        copy, (crate, parents) =>
                            equal += parents.Nearest<Depot>().Name == rest.Name && crate.Equals(models[0]) ? 1 : 0);
                    Console.WriteLine(equal + (again.Equals(rest) ? " and the rest" : " but not the rest"));
                }
            }
        }
    }
}
