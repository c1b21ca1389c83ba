Maximize
 obj: a + 2 i
Subject To
 c: a + i <= 4.5
Generals
a
i
End
