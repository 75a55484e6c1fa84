# The least time from home to the office. Two people take different ways from
# the station and must both arrive, hence the max.
#
# Try: bisim solve examples/routes.eq home --trace

domain cost;
home = min(station + 10, bridge + 25);
station = min(home + 10, max(tram + 4, bridge + 6));
tram = office + 12;
bridge = office + 9;
office = 0;
