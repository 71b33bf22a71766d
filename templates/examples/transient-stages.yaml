# Runs under EN 1992-1-1:2004+A1:2014, annex UK.
- id: X1
  type: transient-stages
  concrete: C40/50
  f_yk: 500 MPa
  L: 6 m
  b: 1200 mm
  h: 200 mm
  bottom: 6H12
  d_bot: 165 mm
  top: 6H10
  d_top: 165 mm
  cement: R
  stages:
  - {stage: demoulding, f_ck_t: 15 MPa, a_l: 1.2 m, a_r: 1.2 m, k_dyn: '1.2', q_adh: 1 kPa}
  - {stage: transport, t: 7 days, a_l: 1 m, a_r: 1.2 m, k_dyn: '2'}
  - {stage: erection, t: 28 days, a_l: 0.1 m, a_r: 0.1 m, k_dyn: '1', q_k: 1 kN/m, uncracked: 'false'}
