\ Two depots can serve a town's 300 crates. One ships only if it is open, which a big M of 1e9 says.
Minimize
 cost: 5000 open_north + 4000 open_south + 2 north + 7 south
Subject To
 demand:     north + south >= 300
 only_north: north - 1e9 open_north <= 0
 only_south: south - 1e9 open_south <= 0
Binary
 open_north open_south
End
