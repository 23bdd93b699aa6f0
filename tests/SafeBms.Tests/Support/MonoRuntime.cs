namespace SafeBms.Tests.Support;

internal static class MonoRuntime
{
    public static CliRun Run(TempFolder scratch, params string[] arguments) =>
        OtherProgram.Mono.Run(arguments, ("MONO_PATH", MonoLibrary.SearchPathWith(scratch.Root)));
}
