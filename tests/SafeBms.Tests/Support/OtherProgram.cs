using System.ComponentModel;
using System.Diagnostics;

namespace SafeBms.Tests.Support;

/// <summary>A program that is not part of the .NET SDK.</summary>
internal sealed class OtherProgram
{
    private readonly string _path;

    private OtherProgram(string path) => _path = path;

    public static OtherProgram Mono => Find("Mono (Debian's mono-devel)", ["mono"], "--version");

    // Debian's packages are for Debian's Python, which need not be the first on the path.
    public static OtherProgram PythonWithCanmatrix =>
        Find("canmatrix (Debian's python3-canmatrix)", ["/usr/bin/python3", "python3"], "-c", "import canmatrix");

    public CliRun Run(string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(_path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        using var process = Process.Start(start)!;
        var stderr = process.StandardError.ReadToEndAsync();
        var stdout = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, stdout, stderr.Result);
    }

    /// <summary>Skips the calling test where it is absent, except in this project's own CI.</summary>
    private static OtherProgram Find(string name, string[] candidates, params string[] probe)
    {
        var found = candidates.Select(path => new OtherProgram(path)).FirstOrDefault(program => program.Answers(probe));
        if (found is null && Environment.GetEnvironmentVariable("SAFEBMS_NO_SKIPS") is not null)
            Assert.Fail($"Needs {name}.");
        if (found is null)
            Assert.Ignore($"Needs {name}, which is not installed.");
        return found!;
    }

    private bool Answers(string[] probe)
    {
        try
        {
            return Run(probe).ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
