# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- id: X1
  type: bracing
  concrete: C30/37
  I_c: 12 m4
  k: '0'
  m: '24'
  storeys:
  - {h: 4 m, F_Ed: 9000 kN, W_Ed: 150 kN}
  - {h: 3.5 m, F_Ed: 9000 kN, W_Ed: 160 kN}
  - {h: 3.5 m, F_Ed: 9000 kN, W_Ed: 175 kN}
  - {h: 3.5 m, F_Ed: 7000 kN, W_Ed: 95 kN}
