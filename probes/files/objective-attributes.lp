Minimize
first: Priority=0 Weight=1
 x + y
second: Priority=-1 Weight=1
 z
Subject To
c: x + y + z >= 1
End
