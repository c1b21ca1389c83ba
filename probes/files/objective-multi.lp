Maximize multi-objectives
 a: Priority=2 Weight=1 AbsTol=0 RelTol=0
  x + 2 y
 b: Priority=1 Weight=1 AbsTol=0 RelTol=0
  x
Subject To
 c1: x + y <= 9
End
