# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- id: X1
  type: ties
  f_yk: 500 MPa
  construction: frame
  n_s: '8'
  g_k: 6 kPa
  q_k: 3 kPa
  l_s: 3.4 m
  peripheral: {bars: 2H12}
  internal:
  - {direction: x, l_r: 7 m, spread: H10@300}
  - {direction: y, l_r: 6.5 m, bars: 4H20, l_1: 7 m, l_2: 7 m}
  columns:
  - {N_Ed: 2293 kN, bars: 2H12}
  walls:
  - {n_Ed: 900 kN/m, spread: H10@300}
  vertical:
  - {F_Ed: 340 kN, bars: 4H20}
