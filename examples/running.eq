# The running example of "Computing Fixed Points using Dependency Oracles".
#
# Try: bisim solve examples/running.eq x --algorithm global --oracle bool --trace

x = y | z;
y = y & z;
z = tt;
w = tt | w;
