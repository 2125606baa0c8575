using System.Globalization;
using System.Runtime.CompilerServices;

namespace AuditWorkflow.Statistics;

/// <summary>Range checks that name the input and its range. NaN fails them all.</summary>
internal static class Require
{
    public static double Within(double value, double least, double most, [CallerMemberName] string name = "") =>
        value >= least && value <= most ? value : throw OutOfRange(name, $"from {least} to {most}");

    public static double Between(double value, double above, double below, [CallerMemberName] string name = "") =>
        value > above && value < below ? value : throw OutOfRange(name, $"above {above} and below {below}");

    public static int AtLeast(int value, int least, [CallerMemberName] string name = "") =>
        value >= least ? value : throw OutOfRange(name, $"{least} or more");

    public static ArgumentOutOfRangeException OutOfRange(string name, FormattableString range) =>
        new(name, $"Must be {range.ToString(CultureInfo.InvariantCulture)}.");
}
