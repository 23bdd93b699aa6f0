using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SafeBms.Designs;
using SafeBms.Runtime;
using SafeBms.Tests.Support;
using SafeBms.Wiring;

namespace SafeBms.Tests.BoardWiring;

internal sealed class WiringTests
{
    private static readonly Design Ev96 = Design.Load(Design.DefaultName);

    [TestCase(WiringFiles.Page)]
    [TestCase(WiringFiles.Diagram)]
    public void The_docs_hold_what_the_generator_writes(string name) => Assert.That(
        File.ReadAllText(Path.Combine(Repository.Root, "docs", name)),
        Is.EqualTo(Written(Ev96, name)),
        $"Run 'safebms export --out DIR' and copy DIR/{name} to docs.");

    [Test]
    public void The_diagram_shows_every_pin() =>
        Assert.That(Labels(Ev96), Is.SupersetOf(PinMap.Rows.Select(row => $"{row.Pin} {row.Signal}")));

    [Test]
    public void The_diagram_shows_the_parts_of_the_fault_model_and_no_others()
    {
        var drawn = Regex.Matches(string.Join(' ', Labels(Ev96)), @"\b(RT|[CDJKQRSTUWY])\d+\b").Select(match => match.Value);
        var toWire = new Circuit(Ev96).Parts.Where(part => !part.IsProcessor).Select(part => Circuit.Split(part).Designator);

        Assert.That(drawn.Distinct(), Is.EquivalentTo(toWire.Append(PinMap.Processor)));
    }

    [Test]
    public void Quantities_and_scaling_follow_the_profile()
    {
        using var folder = new DesignFolder()
            .Edit(DesignFiles.Profile, "cells: 96", "cells: 20")
            .Edit(DesignFiles.Profile, "voltage_range_v: 500", "voltage_range_v: 100");
        var design = Design.Load(folder.Path);

        Assert.That(Written(design, WiringFiles.Page), Does.Contain("| U1 | cell monitor ADBMS6830 | 2 |").And.Contain("33 mV"));
        Assert.That(Labels(design), Has.Member("cells 17 to 20").And.No.Member("Board 3"));
    }

    [Test]
    public void Hardware_that_is_not_fitted_is_left_out()
    {
        using var folder = new DesignFolder()
            .Edit(DesignFiles.Profile, "power_ic: true", "power_ic: false")
            .Edit(DesignFiles.Profile, "\nprotector:", "\n#");
        var design = Design.Load(folder.Path);

        Assert.That(Labels(design), Has.None.Match(@"^(U3|U4|U5|Q3|Q4|Q5|LOOP)\b|not in the"));
        Assert.That(Written(design, WiringFiles.Page), Does.Not.Contain("U3").And.Not.Contain("U5"));
    }

    [Test]
    public void A_parts_name_stays_text()
    {
        using var folder = new DesignFolder().Edit(DesignFiles.Faults, "K1 positive contactor", "'K1 <b>&|[a](b)'");
        var design = Design.Load(folder.Path);

        Assert.That(Labels(design), Has.Member("<b>&|[a](b)"));
        Assert.That(Written(design, WiringFiles.Page), Does.Contain(@"| K1 | \<b\>\&\|\[a\](b) |").And.Not.Contain("<b>"));
    }

    [Test]
    public void A_part_that_the_fault_model_lacks_is_marked_and_a_long_name_is_cut()
    {
        using var folder = new DesignFolder()
            .Edit(DesignFiles.Faults, "Q6 positive driver", "X1")
            .Edit(DesignFiles.Faults, "K1 positive contactor", $"K1 {new string('x', 60)}");
        var design = Design.Load(folder.Path);

        Assert.That(Written(design, WiringFiles.Page), Does.Contain("Q6 (not in the fault model)").And.Contain("| X1 |"));
        Assert.That(Labels(design), Has.Some.EndsWith("x…"));
    }

    private static List<string> Labels(Design design) =>
    [
        .. XDocument.Parse(Written(design, WiringFiles.Diagram)).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(element => element.Value),
    ];

    private static string Written(Design design, string name)
    {
        using var stream = new MemoryStream();
        WiringFiles.Of(design).Single(file => file.Name == name).Write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
