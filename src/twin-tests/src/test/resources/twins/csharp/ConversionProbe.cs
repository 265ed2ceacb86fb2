namespace Twins
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::XsdTwin;

    /// <summary>
    /// Converts between the runtime's dates and those of .NET, which are written in the round-trip formats.
    /// </summary>
    internal static class ConversionProbe
    {
        private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

        private static readonly Dictionary<string, Func<string, object>> Conversions = new Dictionary<string,
            Func<string, object>>
        {
            ["ToDateTime"] = text => XsDateTime.Parse(text).ToDateTime().ToString("o", Invariant),
            ["ToDateTimeOffset"] = text => XsDateTime.Parse(text).ToDateTimeOffset().ToString("o", Invariant),
            ["AssumingUtc"] = text =>
                XsDateTime.Parse(text).ToDateTimeOffset(TimeZoneInfo.Utc).ToString("o", Invariant),
            ["OfDateTime"] = text => XsDateTime.Of(DateTime.Parse(text, Invariant, DateTimeStyles.RoundtripKind)),
            ["OfLocal"] = text =>
                XsDateTime.Of(DateTime.SpecifyKind(DateTime.Parse(text, Invariant), DateTimeKind.Local)),
            ["OfDateTimeOffset"] = text => XsDateTime.Of(DateTimeOffset.Parse(text, Invariant)),
            ["WithOffset"] = text => XsDate.Of(2024, 5, 17).WithOffset(TimeSpan.Parse(text, Invariant)),
            ["DateToDateTime"] = text => XsDate.Parse(text).ToDateTime().ToString("o", Invariant),
            ["TimeToTimeSpan"] = text => XsTime.Parse(text).ToTimeSpan(),
            ["TimeOfTimeSpan"] = text => XsTime.Of(TimeSpan.Parse(text, Invariant)),
            ["ToTimeSpan"] = text => XsDuration.Parse(text).ToTimeSpan(),
            ["OfTimeSpan"] = text => XsDuration.Of(TimeSpan.Parse(text, Invariant)),
            ["TotalSeconds"] = text => XsDuration.Parse(text).TotalSeconds.ToString(Invariant),
            ["FebruaryDay"] = text => XsGMonthDay.Of(2, int.Parse(text, Invariant)) == XsGMonthDay.Parse("--02-" + text)
        };

        internal static string Convert(string conversion, string text)
        {
            Func<string, object> convert = Conversions[conversion];
            try
            {
                return convert(text).ToString();
            }
            catch (SystemException e)
            {
                return "!" + e.GetType().Name;
            }
        }
    }
}
