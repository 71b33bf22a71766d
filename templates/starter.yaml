# yaml-language-server: $schema=project.schema.json
# A reportgen project. Check it with 'reportgen check project.yaml'; build it with 'reportgen build project.yaml'.
format: 1
project: {title: New project, number: "0001", revision: P01}
code: EN 1992-1-1:2004+A1:2014
annex: UK

defaults: {concrete: C30/37, f_yk: 500 MPa}

calculations:
  - id: B1
    type: beam
    title: First-floor beam
    L: 6 m
    b: 300 mm
    h: 500 mm
    monolithic: no
    exposure: XC1
    c_min_dur: 15 mm     # the UK annex takes this from BS 8500-1
    c_nom: 30 mm
    bottom: 4H20
    top: 2H12
    links: H8@250
    g_k: 14 kN/m         # self-weight is added
    q_k: 10 kN/m
    category: B          # offices

  - {id: S1, type: section-shear, b_w: 300 mm, h: 500 mm, d: 450 mm, A_sl: 1473 mm2, V_Ed: 180 kN, links: H10@200}
