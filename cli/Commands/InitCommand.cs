using System.CommandLine;
using System.Text.Json.Nodes;
using SafeBms.Designs;
using SafeBms.Fmeda;

namespace SafeBms.Cli;

/// <summary><c>safebms init</c>: a copy of a design, to edit.</summary>
internal static class InitCommand
{
    public static Command Create(Terminal terminal, CancellationToken cancellation)
    {
        var target = new Argument<string>("DIR") { Description = "The folder to make. Its name becomes the design's" };
        var from = new Option<string>("--from")
        {
            Description = "The built-in design or folder to copy",
            HelpName = "DESIGN",
            DefaultValueFactory = _ => Design.DefaultName,
        };
        var json = SharedOptions.Json();
        var command = new Command("init", "Copy a design into a folder, for editing") { target, from, json };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(target);
            var folder = new OutputFolder(path);
            var name = ProfileReader.NameFrom(path.Trim().Length == 0 ? "" : new DirectoryInfo(path).Name);
            var files = Design.Load(parsed.GetRequiredValue(from)).Files.CopyAs(name);
            if (files.Select(file => folder.PathOf(file.Name)).FirstOrDefault(Path.Exists) is { } taken)
                throw new InputException(taken, "", "already exists, and init replaces nothing; choose another folder");

            var written = folder.Write(files, cancellation);
            if (parsed.GetValue(json))
            {
                terminal.Json(new JsonObject { ["design"] = name, ["files"] = ResultJson.Texts(written) });
                return ExitCode.Holds;
            }

            terminal.Wrote(written);
            terminal.Line($"Edit {folder.PathOf(DesignFiles.Profile)}, then run: safebms assess {DesignFiles.AsArgument(path)}");
            return ExitCode.Holds;
        });
        return command;
    }
}
