Maximize
 obj: x + 2 y
Subject To
 größe: x + y <= 9
End
