using SafeBms.Core;

namespace SafeBms.Wiring;

/// <summary>The monitor boards, with the data chain and the protectors' loop through them.</summary>
internal static class ChainPanel
{
    private const int Chain = 80, Loop = 135, First = 230, Pitch = 300, BoardWidth = 200;

    public static Sheet Draw(Circuit circuit)
    {
        var profile = circuit.Profile;
        var sheet = new Sheet(circuit, "3. The chain of monitor boards", 205);
        int[] shown = [.. new[] { 1, Math.Min(2, profile.Ics), profile.Ics }.Distinct()];
        sheet.Net("isoSPI", 30, Chain, 64);

        for (var i = 0; i < shown.Length; i++)
        {
            var (x, board) = (First + i * Pitch, shown[i]);
            var from = i == 0 ? 60 : x - Pitch + BoardWidth;
            Action<int[]> link = i > 0 && board > shown[i - 1] + 1 ? sheet.Dashed : sheet.Wire;
            link([from, Chain - 3, x, Chain - 3]);
            link([from, Chain + 3, x, Chain + 3]);
            sheet.Text(x - 50, Chain - 16, "J2", Anchor.Middle);
            if (profile.HasProtector)
            {
                link([from, Loop, x, Loop]);
                sheet.Text(x - 50, Loop - 13, "J4", Anchor.Middle);
            }

            var lowest = (board - 1) * PackProfile.CellsPerIc + 1;
            var highest = Math.Min(board * PackProfile.CellsPerIc, profile.Cells);
            sheet.Box(x, (Chain + Loop) / 2, BoardWidth, 105, $"Board {board}", $"cells {lowest} to {highest}");
        }

        if (profile.HasProtector)
        {
            var end = First + (shown.Length - 1) * Pitch + BoardWidth;
            sheet.Net("12 V", 30, Loop, 64);
            sheet.Wire(end, Loop, end + 90, Loop);
            sheet.Net("LOOP", end + 90, Loop);
            sheet.Text(30, 184, "The optocouplers are in series, so any protector that trips, or any break, takes LOOP away.");
        }

        return sheet;
    }
}
