namespace Bench
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Diagnostics;
    using global::System.Linq;

    /// <summary>What one call of an operation costs.</summary>
    internal sealed class Measure
    {
        private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(100);

        /// <summary>These rounds are not counted: modern .NET recompiles hot methods in them.</summary>
        private const int WarmUpRounds = 5;

        private readonly List<double> seconds = new List<double>();

        internal double Seconds => Median(seconds.Skip(WarmUpRounds));

        internal double Bytes { get; private set; }

        /// <summary>
        /// The operations take turns in short slices, so that a change in the machine's load hits them all.
        /// </summary>
        internal static Measure[] InTurns(int rounds, params Action[] operations)
        {
            Measure[] measures = Array.ConvertAll(operations, operation => new Measure());
            for (int round = 0; round < WarmUpRounds + rounds; round++)
            {
                for (int i = 0; i < operations.Length; i++)
                {
                    measures[i].RunSlice(operations[i]);
                }
            }
            return measures;
        }

        internal static double Median(IEnumerable<double> values) =>
            values.OrderBy(value => value).ElementAt(values.Count() / 2);

        private void RunSlice(Action operation)
        {
            long calls = 0;
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            Stopwatch clock = Stopwatch.StartNew();
            for (; clock.Elapsed < Slice; calls++)
            {
                operation();
            }
            seconds.Add(clock.Elapsed.TotalSeconds / calls);
            Bytes = (GC.GetAllocatedBytesForCurrentThread() - allocated) / (double)calls;
        }
    }
}
