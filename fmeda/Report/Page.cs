namespace SafeBms.Fmeda;

/// <summary>The shell of every report: one file that loads nothing and runs no script.</summary>
internal static class Page
{
    private static readonly Html Stylesheet = LoadStylesheet();

    public static string Render(string title, string subtitle, params IEnumerable<Html> sections) => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <title>{title}</title>
        <style>
        {Stylesheet}</style>
        </head>
        <body>
        <header><h1>{title}</h1><p class="muted">{subtitle}</p></header>
        <main>
        {sections}
        </main>
        </body>
        </html>

        """).ToString();

    private static Html LoadStylesheet()
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }
}
