//! Gives a class other fields, another superclass or another format, with its subclasses and all
//! their instances.
//!
//! No bytecode is rewritten. A method remembers the names of the fields that it was compiled for,
//! and finds them by name whenever it is lowered. One that has gone reads as nil and forgets what
//! is stored in it, until the class has a field of that name again.

use super::{Diversion, ErrorKind, Method, Replacements, Runtime, World, fail};
use crate::heap::{Format, Header, MAX_FIELDS};
use crate::value::{ClassId, Value};
use fxhash::{FxHashMap, FxHashSet};
use std::rc::Rc;

type Checked<T> = Result<T, Box<Diversion>>;

/// What a class is asked to be.
pub struct Shape {
    /// `None` keeps the one that it has.
    pub superclass: Option<ClassId>,
    /// Without those that it inherits.
    pub fields: Vec<String>,
    /// `None` takes an indexed superclass's, or else keeps the one that the class has declared.
    pub format: Option<Format>,
}

/// What one class will be.
struct Layout {
    superclass: Option<ClassId>,
    fields: Rc<[String]>,
    format: Option<Format>,
}

type Plan = FxHashMap<ClassId, Layout>;

/// Where `old[index]` is among `new`. A name that is declared again means its last field, so equal
/// names are paired from the end.
fn place_among(old: &[String], index: usize, new: &[String]) -> Option<usize> {
    let name = old.get(index)?;
    let later = old[index + 1..].iter().filter(|&it| it == name).count();
    (0..new.len()).rev().filter(|&place| new[place] == *name).nth(later)
}

/// Changes all that it must or, if it fails, nothing. The class may be a metaclass.
pub fn reshape(world: &mut dyn World, class: ClassId, shape: Shape) -> Checked<()> {
    let runtime = world.runtime();
    let plan = runtime.plan_reshaping(class, shape)?;
    let is_moved =
        plan.get(&class).is_some_and(|it| it.superclass != runtime.class(class).superclass);
    let is_in_use = |id: &ClassId| runtime.class(*id).may_have_instances();
    if !is_moved && !plan.keys().any(is_in_use) {
        runtime.adopt(plan);
        return Ok(());
    }
    let instances = world.find_objects(&mut |header, _| plan.contains_key(&header.class()));
    let runtime = world.runtime();
    let mut replacements = Replacements::default();
    let mut places = FxHashMap::default();
    for old in instances {
        let (id, layout) = (old.class(), &plan[&old.class()]);
        let places = places.entry(id).or_insert_with(|| {
            let fields = &runtime.class(id).fields;
            Vec::from_iter((0..fields.len()).map(|it| place_among(fields, it, &layout.fields)))
        });
        replacements.insert(old, runtime.reshaped(old, layout, places)?);
    }
    runtime.adopt(plan);
    world.replace(&replacements);
    Ok(())
}

impl Runtime {
    /// Where the field that a method's bytecode numbers thus is now, if its class still has it.
    #[inline]
    pub fn field_place(&self, method: &Method, index: u16) -> Option<u16> {
        let (compiled, current) = (&method.fields, &self.class(method.holder).fields);
        if Rc::ptr_eq(compiled, current) {
            return Some(index);
        }
        place_among(compiled, index.into(), current).map(|place| place as u16)
    }

    /// The new layouts of the classes that change, or that come to inherit from others.
    fn plan_reshaping(&mut self, id: ClassId, shape: Shape) -> Checked<Plan> {
        self.ensure_loaded(id);
        shape.superclass.inspect(|&superclass| self.ensure_loaded(superclass));
        if self.class(id).is_library() {
            // Until it is loaded, a class that the VM backs does not know what it inherits.
            (0..ClassId::RESERVED).for_each(|backed| self.ensure_loaded(ClassId(backed)));
        }
        let class = self.class(id);
        let superclass = shape.superclass.or(class.superclass);
        let is_moved = superclass != class.superclass;
        let layout =
            self.layout_below(&Plan::default(), id, superclass, &shape.fields, shape.format);
        self.check_reshaping(id, &shape, &layout)?;

        let mut plan = Plan::default();
        if is_moved || layout.fields != class.fields || layout.format != class.format {
            self.plan_with_descendants(&mut plan, id, layout);
        }
        if let Some(superclass) = superclass.filter(|_| is_moved) {
            let (metaclass, above) = (self.metaclass(id), Some(self.metaclass(superclass)));
            let layout =
                self.layout_below(&plan, metaclass, above, self.own_fields(metaclass), None);
            self.plan_with_descendants(&mut plan, metaclass, layout);
        }
        let name = |id: ClassId| &self.class(id).name;
        if let Some(&backed) =
            plan.keys().filter(|id| id.0 < ClassId::RESERVED).min_by_key(|&&it| (it != id, it))
        {
            return fail(
                ErrorKind::Error,
                format!("{} is backed by the VM and cannot have fields", name(backed)),
            );
        }
        match plan.iter().filter(|(_, it)| it.fields.len() > MAX_FIELDS).map(|it| *it.0).min() {
            Some(full) => {
                fail(ErrorKind::Error, format!("{} has more than {MAX_FIELDS} fields", name(full)))
            }
            None => Ok(plan),
        }
    }

    fn check_reshaping(&self, id: ClassId, shape: &Shape, layout: &Layout) -> Checked<()> {
        let class = self.class(id);
        let refuse =
            |why: String| fail(ErrorKind::Error, format!("cannot reshape {}: {why}", class.name));
        let is_fixed = class.is_library() || class.instance_side.is_some();
        if let Some(superclass) = layout.superclass.filter(|&it| Some(it) != class.superclass) {
            let above = self.class(superclass);
            if is_fixed || above.instance_side.is_some() {
                return refuse(format!("its superclass cannot be changed to {}", above.name));
            }
            if self.inherits(superclass, id) {
                return refuse("it would inherit from itself".into());
            }
        }
        let is_refused =
            |format| Some(format) != layout.format && class.format.or(layout.format).is_some();
        if shape.format.is_some_and(is_refused) || is_fixed && layout.format != class.format {
            return refuse("it cannot have that format".into());
        }
        let own = self.own_fields(id);
        if class.is_library() && !shape.fields.starts_with(own) {
            return refuse(
                "a class of the library can only gain fields, after those that it has".into(),
            );
        }
        let inherited = &layout.fields[..layout.fields.len() - shape.fields.len()];
        let mut seen: FxHashSet<&String> =
            inherited.iter().filter(|name| !own.contains(name)).collect();
        match shape.fields.iter().find(|&name| !seen.insert(name)) {
            Some(name) => refuse(format!("it would have two fields named {name}")),
            None => Ok(()),
        }
    }

    /// The fields that a class does not inherit.
    pub fn own_fields(&self, id: ClassId) -> &[String] {
        let class = self.class(id);
        &class.fields[class.superclass.map_or(0, |above| self.class(above).fields.len())..]
    }

    fn layout_below(
        &self,
        plan: &Plan,
        id: ClassId,
        superclass: Option<ClassId>,
        own: &[String],
        format: Option<Format>,
    ) -> Layout {
        let (inherited, inherited_format) =
            match superclass.map(|it| (plan.get(&it), self.class(it))) {
                Some((Some(planned), _)) => (&planned.fields[..], planned.format),
                Some((None, above)) => (&above.fields[..], above.format),
                None => (&[][..], Some(Format::Fixed)),
            };
        let class = self.class(id);
        let is_declared =
            class.superclass.is_none_or(|above| self.class(above).format != class.format);
        let format = match inherited_format {
            _ if id.0 < ClassId::RESERVED || class.instance_side.is_some() => class.format,
            Some(Format::Fixed) => {
                format.or(class.format.filter(|_| is_declared)).or(inherited_format)
            }
            _ => inherited_format,
        };
        Layout { superclass, fields: inherited.iter().chain(own).cloned().collect(), format }
    }

    fn plan_with_descendants(&self, plan: &mut Plan, root: ClassId, layout: Layout) {
        // A program makes a class after its superclass, so a new one has few others to look
        // through.
        let is_in_order = !self.has_moved_classes && !self.class(root).is_library();
        let first = if is_in_order { root.0 } else { 0 };
        let mut children: FxHashMap<Option<ClassId>, Vec<ClassId>> = FxHashMap::default();
        for id in (first..self.classes.len() as u16).map(ClassId) {
            children.entry(self.class(id).superclass).or_default().push(id);
        }
        plan.insert(root, layout);
        let mut waiting = vec![Some(root)];
        while let Some(parent) = waiting.pop() {
            for child in children.remove(&parent).unwrap_or_default() {
                let layout = self.layout_below(plan, child, parent, self.own_fields(child), None);
                plan.insert(child, layout);
                waiting.push(Some(child));
            }
        }
    }

    /// The object that will take an instance's place.
    fn reshaped(
        &mut self,
        old: Value,
        layout: &Layout,
        places: &[Option<usize>],
    ) -> Checked<Value> {
        let is_class = self.class(old.class()).instance_side.is_some();
        let Some(format) = layout.format.or(is_class.then_some(Format::Fixed)) else {
            let name = &self.class(old.class()).name;
            return fail(
                ErrorKind::Error,
                format!("cannot reshape {name}: it has instances, which only the VM could make"),
            );
        };
        let header = Header::new(old.class(), format, layout.fields.len());
        let new = self.heap.successor(old, header)?;
        for (index, place) in places.iter().enumerate() {
            if let &Some(place) = place {
                self.heap.fields_mut(new)[place] = self.heap.fields(old)[index];
            }
        }
        Ok(new)
    }

    fn adopt(&mut self, plan: Plan) {
        let mut is_moved = false;
        for (id, Layout { superclass, fields, format }) in plan {
            let class = self.class_mut(id);
            is_moved |= class.superclass != superclass;
            (class.superclass, class.fields, class.format) = (superclass, fields, format);
        }
        if is_moved {
            self.has_moved_classes = true;
            self.forget_how_compared();
        }
    }
}
