namespace SafeBms.Tests.Support;

/// <summary>Published frames of the two chips, which the drivers and the bench's models must each match.</summary>
internal static class KnownFrames
{
    /// <summary>A command and its PEC15, from the unit tests of foxBMS 2.</summary>
    public static int[][] Commands { get; } =
        [[0x0001, 0x3D6E], [0x0360, 0xF46C], [0x0723, 0xB9E4], [0x1234, 0x1DD4], [0xBEEF, 0xFD2C]];

    /// <summary>Six data bytes, the command counter and the word that ends the block, from the same tests.</summary>
    public static object[][] Blocks { get; } =
    [
        ["123456789ABC", 0, 0x01CC],
        ["123456789ABC", 55, 0xDC53],
        ["FFFFFFFFFFFF", 0, 0x0196],
        ["FFFFFFFFFFFF", 63, 0xFCFE],
        ["BEEFBEEFBEEF", 13, 0x35B7],
    ];

    /// <summary>The TLF35584's data sheet: the answer to each question, with the first byte on top.</summary>
    public static uint[] Answers { get; } =
    [
        0xFF0FF000, 0xB040BF4F, 0xE919E616, 0xA656A959, 0x75857A8A, 0x3ACA35C5, 0x63936C9C, 0x2CDC23D3,
        0xD222DD2D, 0x9D6D9262, 0xC434CB3B, 0x8B7B8474, 0x58A857A7, 0x17E718E8, 0x4EBE41B1, 0x01F10EFE,
    ];

    public static int[] Unlock { get; } = [0x8756, 0x87DE, 0x86AD, 0x8625];

    public static int[] Lock { get; } = [0x87BE, 0x8668, 0x877D, 0x8795];

    public static int[] GoToNormal { get; } = [0xABD5, 0xAC2B];

    public static int[] AnswerToQuestion0 { get; } = [0xB1FF, 0xB01F, 0xB1E1, 0xB200];
}
