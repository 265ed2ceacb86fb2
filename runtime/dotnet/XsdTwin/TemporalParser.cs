namespace XsdTwin
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::XsdTwin.Internal;

    /// <summary>Reads the text of a date or time type (XML Schema 1.0 part 2, 3.2.7 to 3.2.14).</summary>
    internal struct TemporalParser
    {
        private byte[] text;
        private int end;
        private int position;
        private bool bad;

        private bool AtDigit => position < end && Utf8Text.IsDigit(text[position]);

        internal static TemporalFields Parse(string text, TemporalParts parts, string typeName)
        {
            if (text == null)
            {
                throw new ArgumentNullException(nameof(text));
            }
            byte[] bytes = Utf8Text.Encode(text);
            return TryParse(bytes, 0, bytes.Length, parts, out TemporalFields fields)
                ? fields
                : throw new FormatException("expected an xs:" + typeName + ", found " + Quotes.Of(text));
        }

        internal static bool TryParse(byte[] text, int start, int end, TemporalParts parts, out TemporalFields fields)
        {
            var parser = new TemporalParser { text = text, position = start, end = end };
            fields = new TemporalFields { Year = 1, Month = 1, Day = 1 };
            parser.Fields(ref fields, parts);
            fields.Offset = (short)parser.Offset();
            return !parser.bad && parser.position == end;
        }

        private void Fields(ref TemporalFields fields, TemporalParts parts)
        {
            bool hasYear = (parts & TemporalParts.Year) != 0;
            if (hasYear)
            {
                Year(ref fields);
            }
            else if (parts != TemporalParts.Time)
            {
                Expect('-');
            }
            if ((parts & (TemporalParts.Month | TemporalParts.Day)) != 0)
            {
                Expect('-');
            }
            if ((parts & TemporalParts.Month) != 0)
            {
                fields.Month = TwoDigits(1, 12);
            }
            if ((parts & TemporalParts.Day) != 0)
            {
                Expect('-');
                fields.Day = TwoDigits(1, TemporalFields.DaysIn(hasYear ? fields.Year : 2000, fields.Month));
            }
            // The first edition spelled a gMonth --05--, and validators still accept that.
            if (parts == TemporalParts.Month && position + 1 < end
                && text[position] == '-' && text[position + 1] == '-')
            {
                position += 2;
            }
            if ((parts & TemporalParts.Time) != 0)
            {
                if (parts != TemporalParts.Time)
                {
                    Expect('T');
                }
                Time(ref fields);
            }
        }

        private void Year(ref TemporalFields fields)
        {
            int start = position;
            bool negative = Accept('-');
            int first = position;
            int value = 0;
            while (AtDigit)
            {
                value = (position - first < 9 ? value * 10 : value % 1000 * 10) + (text[position++] - '0');
            }
            int digits = position - first;
            bad |= digits < 4 || (digits > 4 && text[first] == '0') || (digits == 4 && value == 0);
            if (digits > 9)
            {
                fields.LongYear = Utf8Text.Decode(text, start, position);
            }
            fields.Year = negative ? -value : value;
        }

        private void Time(ref TemporalFields fields)
        {
            fields.Hour = TwoDigits(0, 24);
            Expect(':');
            fields.Minute = TwoDigits(0, 59);
            Expect(':');
            fields.Second = TwoDigits(0, 59);
            if (Accept('.'))
            {
                Fraction(ref fields);
            }
            bad |= fields.Hour == 24
                && (fields.Minute != 0 || fields.Second != 0 || fields.Nano != 0 || fields.FinerDigits != null);
        }

        private void Fraction(ref TemporalFields fields)
        {
            bad |= !AtDigit;
            for (int i = 0; i < 9; i++)
            {
                fields.Nano = fields.Nano * 10 + (AtDigit ? text[position++] - '0' : 0);
            }
            int first = position;
            int significant = position;
            while (AtDigit)
            {
                if (text[position++] != '0')
                {
                    significant = position;
                }
            }
            if (significant > first)
            {
                fields.FinerDigits = Utf8Text.Decode(text, first, significant);
            }
        }

        private int Offset()
        {
            if (position == end)
            {
                return TemporalFields.NoOffset;
            }
            if (Accept('Z'))
            {
                return 0;
            }
            bool negative = Accept('-');
            if (!negative)
            {
                Expect('+');
            }
            int minutes = TwoDigits(0, 14) * 60;
            Expect(':');
            minutes += TwoDigits(0, 59);
            bad |= minutes > TemporalFields.MaxOffset;
            return negative ? -minutes : minutes;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private byte TwoDigits(int min, int max)
        {
            if (position + 1 < end)
            {
                int tens = text[position] - '0';
                int ones = text[position + 1] - '0';
                int value = tens * 10 + ones;
                if (tens >= 0 && ones >= 0 && ones <= 9 && value >= min && value <= max)
                {
                    position += 2;
                    return (byte)value;
                }
            }
            bad = true;
            return (byte)min;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool Accept(char c)
        {
            if (position < end && text[position] == c)
            {
                position++;
                return true;
            }
            return false;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Expect(char c)
        {
            bad |= !Accept(c);
        }
    }
}
