// Answers a batch of Office.js: a list of actions on objects that are named by paths.
import { ExcelError } from "./sheet.js";

const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

function member(object, name) {
  if (object === null) throw new ExcelError("ItemNotFound");
  if (!(name in object)) throw new ExcelError("NotImplemented", `The test host does not know ${name}.`);
  return object[name];
}

function load(object, paths, top) {
  if (object === null) return null;
  if (object.items) {
    const own = paths.map((path) => path.replace(/^items\//, ""));
    return { _Items: object.items.slice(0, top).map((item) => load(item, ["Id" in item ? "id" : "_Id", ...own])) };
  }
  const loaded = {};
  for (const [first, ...rest] of paths.map((path) => path.split("/"))) {
    const value = member(object, capitalised(first));
    loaded[capitalised(first)] = rest.length > 0 ? load(value, [rest.join("/")]) : value;
  }
  return loaded;
}

/** `references` holds the objects that the client keeps between batches. Actions before a failing one stay applied. */
export function runBatch({ Actions, ObjectPaths }, { root, services, references, failAt }) {
  const resolved = new Map();
  const argumentsOf = ({ ArgumentInfo: info }) =>
    (info?.Arguments ?? []).map((value, k) =>
      info.ReferencedObjectPathIds?.[k] ? resolve(info.ReferencedObjectPathIds[k]) : value,
    );
  const call = (object, name, step) => member(object, name).apply(object, argumentsOf(step));
  function follow(path) {
    if (path.ObjectPathType === PATH.root) return root;
    if (path.ObjectPathType === PATH.service) return member(services, path.Name);
    if (path.ObjectPathType === PATH.reference)
      return references.get(path.Name) ?? member({}, `the released object ${path.Name}`);
    const parent = resolve(path.ParentObjectPathId);
    return path.ObjectPathType === PATH.property
      ? member(parent, path.Name)
      : call(parent, path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name, path);
  }
  // Once for each batch, or Add would add twice.
  const resolve = (id) => (resolved.has(id) ? resolved : resolved.set(id, follow(ObjectPaths[id]))).get(id);

  function keep(object) {
    if (object === null) return null;
    object.referenceId ??= `kept ${references.count++}`;
    references.set(object.referenceId, object);
    return null;
  }
  const identity = (object) => object && { Id: object.Id, _Id: object._Id, _ReferenceId: object.referenceId };
  function perform(action) {
    if (action.ActionType === ACTION.trace) return null;
    const object = resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return identity(object);
    if (action.ActionType === ACTION.load)
      return object && { ...identity(object), ...load(object, action.QueryInfo.Select, action.QueryInfo.Top) };
    if (action.ActionType === ACTION.set) {
      if (!(action.Name in object)) member(object, action.Name);
      object[action.Name] = argumentsOf(action)[0];
      return null;
    }
    if (action.ActionType !== ACTION.call) return member({}, `action ${action.ActionType}`);
    if (action.Name === "_KeepReference") return keep(object);
    if (action.Name === "_RemoveReference") return void references.delete(argumentsOf(action)[0]);
    return call(object, action.Name, action);
  }

  const [Results, TraceIds] = [[], []];
  for (const [index, action] of Actions.entries()) {
    try {
      if (index === failAt?.index) throw new ExcelError(failAt.code);
      Results.push({ ActionId: action.Id, Value: perform(action) ?? null });
      if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      return {
        Error: { Code: error.code, Message: error.message, ActionIndex: index, HttpStatusCode: 400 },
        ProcessedResults: { Results },
        TraceIds,
      };
    }
  }
  return { Results, TraceIds };
}
