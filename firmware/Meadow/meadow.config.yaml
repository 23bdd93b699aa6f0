Device:
  Name: SafeBms

MonoControl:
  Options: --jit

# Choose neither Ethernet nor the SD card here: the circuit uses their pins.
# The radio co-processor joins no network.
Coprocessor:
  AutomaticallyStartNetwork: false
  AutomaticallyReconnect: false
