using SafeBms.Tests.Field;
using SafeBms.Tests.Support;
using static SafeBms.Tests.Service.ServiceLife;

namespace SafeBms.Tests.Service;

[Verifies("TSR-14")]
internal sealed class ServiceTests
{
    [TestCase(1), TestCase(20, Category = "Survey"), Category("Long")]
    public void A_store_that_grid_cuts_leave_flat_takes_the_charge_of_dull_days_in_winter(int days)
    {
        var life = new ServiceLife("home-16", seed: 1, soc: 0.05);
        var house = new SolarHouse(life, seed: 3);
        life.Bench.Do(new Stimulus.Imbalance(3, 2.6, 3.07));

        for (var day = 0; day < days; day++)
            house.Live(340 + day, cut: day % 3 == 0, overcast: true);

        NeedsNobody(life, withinS: 7 * DayS);
        Assert.That(life.Diagnoses.Each(), Does.Contain(Diagnosis.CellUndervoltage));
        Assert.That(life.Bench.Status.Counters.ChargedMah, Is.GreaterThan(2000 * days));
    }

    [Test, Category("Long"), Category("Survey")]
    public void A_store_runs_for_a_year()
    {
        var life = new ServiceLife("home-16", seed: 1, soc: 0.5);
        var house = new SolarHouse(life, seed: 1);

        for (var day = 0; day < 365 && life.LongestStopS < 7 * DayS; day++)
        {
            house.Live(day);
            if (day % 15 == 0)
                TestContext.Progress.WriteLine(life);
        }

        TestContext.Out.WriteLine($"{house.GridCuts} grid cuts; the cells cooled to {house.ColdestC:F0} °C");
        NeedsNobody(life, withinS: 7 * DayS);
    }

    [TestCase(2), TestCase(1000, Category = "Survey"), Category("Long")]
    public void A_car_is_driven_and_charged_for_hours(int hours)
    {
        var life = new ServiceLife("ev-96", seed: 1, soc: 0.5);
        var car = new Car(life, seed: 1);

        while (life.Seconds < hours * HourS && life.LongestStopS == 0)
            car.LiveADay();

        TestContext.Out.WriteLine($"{car.Days} days, {car.Charges} charges");
        NeedsNobody(life, withinS: 1);
    }

    private static bool NeedsAPerson(Diagnosis fault) => DiagnosisTable.Of(fault).Retry == Retry.Never;

    private static void NeedsNobody(ServiceLife life, double withinS)
    {
        TestContext.Out.WriteLine(life);
        Assert.That(life.LongestStopS, Is.LessThan(withinS));
        Assert.That((life.Diagnoses & DiagnosisTable.Latching).Each().Where(NeedsAPerson), Is.Empty);
        Assert.That(life.Bench.Violations(), Is.Empty);
        Assert.That(life.Bench.Crash, Is.Null);
    }
}
