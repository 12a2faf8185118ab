namespace Arcwise.Layout;
internal static class Tune
{
    public static double D(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static readonly bool Log = D("LOG", 0) > 0;
}
