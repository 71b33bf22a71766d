# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- id: X1
  type: pretensioned
  concrete: C50/60
  shape: hollow-core
  b: 1200 mm
  h: 250 mm
  n_core: '6'
  d_core: 140 mm
  s_core: 180 mm
  L: 8 m
  l_b: 100 mm
  g_k: 2 kN/m
  q_k: 6 kN/m
  category: B
  tendon: strand
  phi_p: 12.5 mm
  A_p1: 93 mm2
  rows:
  - {n: '7', y: 42 mm, s: 180 mm}
  f_pk: 1860 MPa
  f_p01k: 1600 MPa
  k_p: '1.14'
  sigma_p0: 1300 MPa
  Delta_sigma_sl: 10 MPa
  relaxation_class: '2'
  release: gradual
  bond: good
  cement: R
  RH: 50 %
  t_0: 1 day
  f_ck_t: 30 MPa
  exposure: XC1
  c_min_dur: 15 mm
