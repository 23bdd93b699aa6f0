using Meadow;

namespace SafeBms.BoardApp;

/// <summary>Tells the console when a device starts or stops working, and not on every retry.</summary>
internal sealed class ConditionLog(string device)
{
    private bool? _works;

    public void Works()
    {
        if (_works != true)
            Resolver.Log.Info($"SafeBms: the {device} answers");
        _works = true;
    }

    public void Fails(Exception problem)
    {
        if (_works != false)
            Resolver.Log.Warn($"SafeBms: the {device} fails: {problem.Message}");
        _works = false;
    }
}
