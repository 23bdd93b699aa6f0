using System.Reflection;
using System.Runtime.Versioning;
using SafeBms.Tests.Support;

namespace SafeBms.Tests.Architecture;

internal sealed class ReferenceTests
{
    [TestCase("SafeBms.MainFunction")]
    [TestCase("SafeBms.FirstMechanism")]
    [TestCase("SafeBms.SecondMechanism")]
    [TestCase("SafeBms.Drivers")]
    [TestCase("SafeBms.Can")]
    public void A_part_knows_the_core_and_no_other_part(string part) =>
        Assert.That(OursAmong(Assembly.Load(part)), Is.EqualTo(["SafeBms.Core"]));

    [Test]
    public void The_board_refers_to_nothing_but_itself_and_two_libraries()
    {
        var outside = BoardAssemblies.All.SelectMany(References).Except(BoardAssemblies.All.Select(a => a.GetName().Name));

        Assert.That(
            outside,
            Is.EquivalentTo(["netstandard", "Stateless", "System.Runtime.CompilerServices.Unsafe"]));
    }

    [Test]
    public void Everything_on_the_board_targets_netstandard_2_1()
    {
        var targets = BoardAssemblies.All.Select(a => a.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName);

        Assert.That(targets.Distinct(), Is.EqualTo([".NETStandard,Version=v2.1"]));
    }

    [Test]
    public void The_fmeda_library_knows_no_battery() => Assert.That(OursAmong(Assembly.Load("SafeBms.Fmeda")), Is.Empty);

    // A constant leaves no trace in the compiled code, so this reads the source.
    [Test]
    public void The_benchs_chips_use_no_driver_code()
    {
        var bench = Path.Combine(Repository.Root, "diagnostics", "Bench");
        var chips = Directory.GetFiles(Path.Combine(bench, "Chips"), "*.cs", SearchOption.AllDirectories);
        var shared = Directory.GetFiles(bench, "*.cs*", SearchOption.AllDirectories).Select(File.ReadAllText);

        Assert.That(chips, Is.Not.Empty);
        Assert.That(chips.Where(file => File.ReadAllText(file).Contains("Drivers", StringComparison.Ordinal)), Is.Empty);
        Assert.That(shared, Has.None.Match("(global using|<Using).*Drivers"));
    }

    [Test]
    public void No_type_is_public()
    {
        var ours = Directory.GetFiles(AppContext.BaseDirectory, "*.dll")
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Where(name => IsOurs(name) && name != "SafeBms.Tests")
            .Select(Assembly.Load)
            .ToList();

        Assert.That(ours, Is.SupersetOf(BoardAssemblies.All));
        Assert.That(ours.SelectMany(assembly => assembly.GetExportedTypes()), Is.Empty);
    }

    private static IEnumerable<string> References(Assembly assembly) => assembly.GetReferencedAssemblies().Select(a => a.Name!);

    private static IEnumerable<string> OursAmong(Assembly assembly) => References(assembly).Where(IsOurs);

    private static bool IsOurs(string name) => name.StartsWith("SafeBms", StringComparison.OrdinalIgnoreCase);
}
