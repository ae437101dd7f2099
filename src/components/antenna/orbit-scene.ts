// The WebGL half of orbit-view, in a module of its own so that three.js loads only when it can be used.
import {
  AmbientLight,
  Color,
  type ColorRepresentation,
  DirectionalLight,
  DoubleSide,
  LatheGeometry,
  Mesh,
  MeshLambertMaterial,
  type MeshLambertMaterialParameters,
  OrthographicCamera,
  Scene,
  Vector2,
  WebGLRenderer
} from "three";
import {toRadians} from "../../lib/antenna/units.js";
import {GROUND_RADIUS, HALF_VIEW, type Profile, type Solids, type Viewpoint} from "./orbit-solids.js";

/** A third of the pattern is cut away, to show its lobes and the antenna inside. */
const CUT = {from: toRadians(60), length: toRadians(240)};

export function sceneOn(
  canvas: HTMLCanvasElement,
  context: WebGL2RenderingContext
): (solids: Solids, viewpoint: Viewpoint) => Node {
  const renderer = new WebGLRenderer({canvas, context});
  const camera = new OrthographicCamera();
  const lamp = new DirectionalLight("white", 1.7);
  const scene = new Scene().add(new AmbientLight("white", 1.5), lamp);
  let shown: {solids: Solids; meshes: Mesh[]} | undefined;
  renderer.setPixelRatio(Math.min(2, devicePixelRatio));
  renderer.setClearAlpha(0);

  return (solids, {width, height, azimuthDeg, elevationDeg}) => {
    if (shown?.solids !== solids) {
      for (const mesh of shown?.meshes ?? []) mesh.removeFromParent().geometry.dispose();
      shown = {solids, meshes: meshesOf(solids)};
      scene.add(...shown.meshes);
    }
    const unit = (2 * HALF_VIEW) / Math.min(width, 1.5 * height);
    Object.assign(camera, {
      left: (-unit * width) / 2,
      right: (unit * width) / 2,
      top: 0.55 * unit * height,
      bottom: -0.45 * unit * height
    });
    camera.position.setFromSphericalCoords(4, toRadians(90 - elevationDeg), toRadians(azimuthDeg));
    camera.lookAt(0, 0, 0);
    camera.updateProjectionMatrix();
    lamp.position.setFromSphericalCoords(4, toRadians(45), toRadians(azimuthDeg - 40));
    if (canvas.style.width !== `${width}px`) renderer.setSize(width, height);
    renderer.render(scene, camera);
    return canvas;
  };
}

function meshesOf({rings, probeHeight, pattern}: Solids): Mesh[] {
  const turned = (profile: Profile, paint: MeshLambertMaterialParameters, from?: number, length?: number): Mesh =>
    new Mesh(
      new LatheGeometry(
        profile.map(([rho, z]) => new Vector2(rho, z)),
        72,
        from,
        length
      ),
      new MeshLambertMaterial({side: DoubleSide, ...paint})
    );
  // prettier-ignore
  const block = (inner: number, outer: number, bottom: number, top: number, color: ColorRepresentation): Mesh =>
    turned([[outer, bottom], [outer, top], [inner, top], [inner, bottom], [outer, bottom]], {color, flatShading: true});
  const tint = (shade: number, i: number): Color =>
    new Color("#d5ece8").lerp(new Color("#0d6a62"), Math.min(1, 0.25 + shade + 0.05 * (i % 2)));
  return [
    block(0, GROUND_RADIUS, -0.015, 0, "#9d968a"),
    ...rings.map(({inner, outer, bottom, top, shade}, i) => block(inner, outer, bottom, top, tint(shade, i))),
    block(0, 0.006, 0, probeHeight, "#6b4a1f"),
    turned(pattern, {color: "#d9583f", transparent: true, opacity: 0.62, depthWrite: false}, CUT.from, CUT.length)
  ];
}
