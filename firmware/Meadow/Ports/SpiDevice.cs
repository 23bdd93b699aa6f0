using System.Runtime.InteropServices;
using Meadow.Hardware;
using SafeBms.Core;

namespace SafeBms.BoardApp;

internal sealed class SpiDevice(ISpiBus bus, IDigitalOutputPort chipSelect) : ISpiDevice
{
    public void Exchange(ReadOnlySpan<byte> send, Span<byte> receive)
    {
        // Meadow refuses an empty transfer.
        if (send.IsEmpty)
        {
            chipSelect.State = false;
            chipSelect.State = true;
            return;
        }

        // Meadow asks for a writable span, but only reads it.
        bus.Exchange(chipSelect, MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(send), send.Length), receive);
    }
}
