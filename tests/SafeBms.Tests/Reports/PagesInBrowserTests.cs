using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SafeBms.Tests.Support;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace SafeBms.Tests.Reports;

/// <summary>The pages as an assessor uses them, in one Chromium. This part holds what every page must do.</summary>
[Category("Long")]
internal sealed partial class PagesInBrowserTests
{
    private const string Hostile = "<script>document.title='run'</script>=1+1";

    private static readonly string[] Pages = [nameof(Campaign), nameof(Table), nameof(Violation)];

    private readonly List<string> _complaints = [];
    private TempFolder _temp = null!;
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage _page = null!;

    [OneTimeSetUp]
    public async Task Start()
    {
        (_temp, _campaign) = (new(), new(Assessed));
        var chromium = OtherProgram.Chromium.Path;
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        _page = await _browser.NewPageAsync(new() { Offline = true });
        _page.PageError += (_, error) => _complaints.Add(error);
        _page.Console += (_, message) => _complaints.Add(message.Text);
        _page.Request += (_, request) => _complaints.AddRange(request.IsNavigationRequest ? [] : [$"it loads {request.Url}"]);
    }

    [TearDown]
    public void It_loaded_nothing_and_raised_no_error() => Assert.That(_complaints, Is.Empty);

    [OneTimeTearDown]
    public async Task Close()
    {
        await (_browser?.DisposeAsync() ?? default);
        _playwright?.Dispose();
        _design?.Dispose();
        _temp.Dispose();
    }

    [Test]
    public async Task Nothing_runs_off_the_page([ValueSource(nameof(Pages))] string name)
    {
        await Open(name);
        await _page.EvaluateAsync("""
            () => {
              document.querySelectorAll('details').forEach(each => each.open = true);
              document.querySelectorAll('tr.row:first-child').forEach(each => each.click());
            }
            """);

        foreach (var width in new[] { 800, 1280 })
        {
            await _page.SetViewportSizeAsync(width, 768);
            var tooWide = await _page.EvaluateAsync<string[]>("""
                [...document.querySelectorAll('html, td:not(.cut), th')].filter(each => each.scrollWidth > each.clientWidth + 1)
                    .map(each => each.outerHTML.slice(0, 80))
                """);
            Assert.That(tooWide, Is.Empty, $"at {width} px");
        }
    }

    [Test]
    public async Task All_text_has_a_contrast_of_4_5_in_light_and_in_dark([ValueSource(nameof(Pages))] string name)
    {
        await Open(name);
        var backgrounds = new List<string>();
        foreach (var scheme in new[] { ColorScheme.Dark, ColorScheme.Light })
        {
            await _page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var faint = await _page.EvaluateAsync<string[]>("""
                () => {
                  const light = colour => colour.match(/[\d.]+/g).slice(0, 3).map(each => ((each / 255 + 0.055) / 1.055) ** 2.4)
                    .reduce((sum, each, index) => sum + each * [0.2126, 0.7152, 0.0722][index], 0.05);
                  const behind = it => getComputedStyle(it).backgroundColor.startsWith('rgba')
                    ? behind(it.parentElement) : getComputedStyle(it).backgroundColor;
                  return [...document.querySelectorAll('body :not(svg *, script, option)')].filter(it => it.textContent.trim())
                    .filter(it => Math.abs(Math.log(light(getComputedStyle(it).color) / light(behind(it)))) < Math.log(4.5))
                    .map(it => it.outerHTML.slice(0, 80));
                }
                """);
            Assert.That(faint, Is.Empty, $"{scheme}");
            backgrounds.Add(await _page.EvaluateAsync<string>("getComputedStyle(document.body).backgroundColor"));
        }

        Assert.That(backgrounds, Is.Unique);
    }

    [Test]
    public async Task No_violation_and_no_miss_is_green([ValueSource(nameof(Pages))] string name)
    {
        await Open(name);

        Assert.That(await _page.Locator(".good").AllTextContentsAsync(), Has.None.Match(@"(?<!no )violat|not met|fails"));
        Assert.That(await _page.Locator(".bad").AllTextContentsAsync(), Has.Some.Match("SG1 violated|not met"));
    }

    [TestCase(nameof(Campaign))]
    [TestCase(nameof(Table))]
    public async Task Every_link_has_one_target_and_a_link_to_rows_finds_some(string name)
    {
        await Open(name);

        var links = await _page.EvaluateAsync<string[][]>("""
            [document, ...[...document.querySelectorAll('template')].map(each => each.content)]
              .flatMap(each => [...each.querySelectorAll('a')]).map(link => {
                const [href, show] = [link.getAttribute('href'), link.dataset.show ?? ''];
                const targets = href[0] === '#' ? document.querySelectorAll(`[id="${href.slice(1)}"]`) : [];
                const hasRows = !show.includes('-') || (targets[0]?.querySelector(`[data-kinds~="${show}"]`)
                  && targets[0].querySelector(`option[value="${show}"]`));
                return [`${href} ${show}`, targets.length === 1 && hasRows ? '' : 'dead'];
              })
            """);

        Assert.That(links, Has.Length.GreaterThan(10));
        Assert.That(links.Where(link => link[1] == "dead").Select(link => link[0]), Is.Empty);
    }

    [TestCase(nameof(Campaign), "Design hash [0-9a-f]{10}", 4)]
    [TestCase(nameof(Table), "Table SHA-256 [0-9a-f]{64}", 2)]
    public async Task In_print_a_short_summary_is_signed_and_every_page_has_its_number_and_the_hash(
        string name, string hash, int maxSummaryPages)
    {
        await Open(name);

        var pages = await Print();

        var summary = pages.TakeWhile(page => !page.IsLandscape).ToList();
        Assert.That(summary, Has.Count.InRange(1, maxSummaryPages));
        Assert.That(summary[^1].Text, Does.Contain("Assessed by").And.Contain("Signature"));
        Assert.That(pages.Skip(summary.Count).Select(page => page.Text), Is.Not.Empty.And.All.Match(@"Appendix \d+: "));
        foreach (var (index, page) in pages.Index())
            Assert.That(page.Text, Does.Contain($"Page {index + 1} of {pages.Count}").And.Match(hash));
        Assert.That(pages.Select(page => page.Text), Has.None.Contain("Filtered"));
    }

    private async Task Open(string name, int width = 1280)
    {
        var folder =
            name switch { nameof(Campaign) => Campaign, nameof(Table) => Table, nameof(Cutoff) => Cutoff, _ => Violation };
        await _page.SetViewportSizeAsync(width, 768);
        await _page.GotoAsync("about:blank");
        await _page.GotoAsync(new Uri(Path.Combine(folder, "report.html")).AbsoluteUri);
    }

    private async Task<List<(string Text, bool IsLandscape)>> Print()
    {
        using var pdf = PdfDocument.Open(await _page.PdfAsync(new() { PreferCSSPageSize = true }));
        Assert.That(pdf.GetPages().Select(page => Math.Max(page.Width, page.Height)), Is.All.EqualTo(842).Within(1), "A4");
        return [.. pdf.GetPages().Select(page =>
            (Spaces().Replace(ContentOrderTextExtractor.GetText(page).Replace("ﬁ", "fi"), " "), page.Width > page.Height))];
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
