using SafeBms.Estimation;
using SafeBms.Tests.CellFitting.Heat;

namespace SafeBms.Tests.CellFitting.Charge;

internal sealed class MisfitTests
{
    private const int StepS = 4;

    /// <summary>The model of a cell so many times as large.</summary>
    private static CellParameters Times(double size, CellParameters cell) =>
        cell with { CapacityAh = size * cell.CapacityAh, Circuit = cell.Circuit.InParallel(size) };

    /// <returns>How far the true SOC had fallen when the flag rose; null if it never did.</returns>
    private static double? Discharge(CellParameters model, bool isSteady, double sign = 1, double inSeries = 1)
    {
        const double from = 0.95;
        var (cell, filter) = (new ParticleCell(from, 25), new SocFilter(model, new Region(2048)));
        filter.Start(from, 0.2);
        var load = isSteady ? [(0, 20), (-1.5, 10_000)] : Driving.Town(3, 10_000);
        foreach (var currentA in load.SelectMany(part => Enumerable.Repeat(part.Amperes, part.Seconds / StepS)))
        {
            for (var second = 0; second < StepS; second++)
                cell.Step(currentA);
            filter.Step(sign * currentA, new(inSeries * cell.VoltageV(currentA)), new(cell.SurfaceC), StepS);
            if (filter.IsMisfit || cell.Soc < 0.1)
                break;
        }

        Assert.That(filter.Sigma == SocFilter.UnknownSigma, Is.EqualTo(filter.IsMisfit));
        return filter.IsMisfit ? from - cell.Soc : null;
    }

    [TestCase(0.1, 0.1)]
    [TestCase(0.5, 0.3)]
    [TestCase(2, 0.6)]
    [TestCase(10, 0.3)]
    public void A_model_of_another_capacity_is_found_under_any_load(double size, double withinSoc)
    {
        CellParameters[] models = [Times(size, Driving.Cell), Driving.Cell with { CapacityAh = size * Driving.Cell.CapacityAh }];

        var found = models.SelectMany(model => new[] { Discharge(model, isSteady: true), Discharge(model, isSteady: false) });

        Assert.That(found.ToList(), Has.All.Not.Null.And.All.LessThan(withinSoc));
    }

    [Test]
    public void So_are_a_wrong_sign_two_cells_in_series_and_another_chemistry([Values] bool isSteady)
    {
        double?[] found =
        [
            Discharge(Driving.Cell, isSteady, sign: -1),
            Discharge(Driving.Cell, isSteady, inSeries: 2),
            Discharge(CellFile.Load("lfp").Parameters, isSteady),
        ];

        Assert.That(found, Has.All.Not.Null.And.All.LessThan(0.1));
    }

    [Test]
    public void A_new_cell_fits_and_so_does_an_aged_one([Values(1, 0.7)] double left, [Values] bool isSteady) =>
        Assert.That(Discharge(Times(1 / left, Driving.Cell), isSteady), Is.Null);

    [Test]
    public void On_a_plateau_more_charge_than_the_model_holds_is_a_misfit()
    {
        var lfp = CellFile.Load("lfp").Parameters;
        var filter = new SocFilter(lfp, new Region(2048));
        bool IsMisfitAfter(double capacities)
        {
            for (var minute = 0; minute < 600 * capacities; minute++)
                filter.Step(-lfp.CapacityAh / 10, new(3.27), new(25), 60);
            return filter.IsMisfit;
        }

        Assert.That((IsMisfitAfter(0.3), IsMisfitAfter(1.2)), Is.EqualTo((false, true)));
    }
}
