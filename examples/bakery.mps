* A bakery's plan for one day, at the least cost less takings.
* Hover a row's name to see it as algebra, or a column's for its bounds.
NAME          BAKERY
ROWS
 N  cost
 L  flour
 L  oven
 G  orders
 L  night
COLUMNS
    bread     cost              -1.5   flour              0.5
    bread     oven                 2   orders               1
    MARKER    'MARKER'                 'INTORG'
    cakes     cost                -6   flour              0.8
    cakes     oven                 9   orders               1
    MARKER    'MARKER'                 'INTEND'
    extra     cost               0.2   oven                -1
    extra     night                1
    shift     cost                40   night             -240
RHS
    RHS       flour              120   oven               600
    RHS       orders              80
RANGES
    RNG       orders             140
BOUNDS
 LO BND       bread               50
 UP BND       cakes               45
 BV BND       shift
ENDATA
