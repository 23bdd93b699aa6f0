Device:
  Name: SafeBms

MonoControl:
  Options: --jit

# The radio co-processor joins no network.
Coprocessor:
  AutomaticallyStartNetwork: false
  AutomaticallyReconnect: false
