//! The struct of each class, and the plainest representation of each type.

use super::worlds::{World, Worlds};
use crate::lowered::{
    Family, FamilyId, Holding, Kind, Layout, LayoutId, Module, Shape, Storage, Ty, VarId,
    VariableKind, Width,
};
use crate::program::interop::{Home, Interop};
use crate::program::{self, ClassId, Item, Program, Type, VariableId};
use crate::spread::post_order;
use crate::table::Map;

#[derive(Default)]
pub struct Classes {
    /// What an object of each class or interface is, to the code of each world.
    shapes: Map<(ClassId, World), Shape>,
    layouts: Map<(ClassId, World), LayoutId>,
    /// A static field is the same in both worlds.
    fields: Map<(VariableId, World), VarId>,
    /// What keeps the progress of each lazy field.
    progress: Map<VarId, VarId>,
    /// The fields that hold `nothing` when their object is made.
    starting_as_nothing: crate::table::Set<VarId>,
}

impl Classes {
    pub fn lay_out(
        program: &Program,
        interop: &Interop,
        worlds: &Worlds,
        module: &mut Module,
    ) -> Self {
        let mut classes = Self::default();
        let in_use: &[World] = if program.api.is_some() {
            &[World::Public, World::Private]
        } else {
            &[World::Private]
        };
        let mut relatives = program.classes.map(|_| Vec::new());
        program.classes.iter().for_each(|(id, class)| relatives[class.family].push(id));
        for &world in in_use {
            for (_, members) in relatives.iter().filter(|(_, members)| !members.is_empty()) {
                classes.add_family(program, worlds, members, world, module);
            }
        }
        for &world in in_use {
            classes.add_fields(program, worlds, world, module);
        }
        note_rust_values(module, interop);
        classes
    }

    /// Another world's structs serve, if the two share the family.
    fn add_family(
        &mut self,
        program: &Program,
        worlds: &Worlds,
        relatives: &[ClassId],
        world: World,
        module: &mut Module,
    ) {
        let family = program.classes[relatives[0]].family;
        let home = worlds.of_family(family, world);
        if home != world {
            for &class in relatives {
                self.shapes.insert((class, world), self.shapes[&(class, home)]);
                self.layouts.extend(
                    self.layouts.get(&(class, home)).map(|&layout| ((class, world), layout)),
                );
            }
            return;
        }
        let is_public = world == World::Public;
        let family = module.families.push(Family {
            first: relatives[0],
            members: Vec::new(),
            is_public,
            is_exposed: is_public || worlds.is_shared(family),
            may_hold_rust: false,
        });
        // An enum with no variants would make the code that uses it unreachable, and rustc would warn.
        let is_abstract = relatives.iter().all(|&class| program.classes[class].is_interface);
        let mut descendants = Map::<ClassId, Vec<LayoutId>>::default();
        for &class in relatives {
            let holding = match program.classes[class].is_interface {
                true if is_public => Holding::Outsider,
                true if !is_abstract => continue,
                _ => Holding::Counted,
            };
            let layout = module.layouts.push(Layout { class, family, fields: Vec::new(), holding });
            module.families[family].members.push(layout);
            self.layouts.insert((class, world), layout);
            for &ancestor in &program.classes[class].lineage {
                descendants.entry(ancestor).or_default().push(layout);
            }
        }
        for &class in relatives {
            let shape = match descendants.get(&class).map(Vec::as_slice) {
                Some(&[only]) if module.layouts[only].holding != Holding::Outsider => {
                    Shape::One(only)
                }
                _ => Shape::Any(family),
            };
            self.shapes.insert((class, world), shape);
            if is_public {
                // Handles of related classes dereference to each other, so all hold the same.
                let is_alone = relatives.len() == 1;
                module.handles.insert(class, if is_alone { shape } else { Shape::Any(family) });
            }
        }
    }

    fn add_fields(
        &mut self,
        program: &Program,
        worlds: &Worlds,
        world: World,
        module: &mut Module,
    ) {
        let mut own_fields = program.classes.map(|_| Vec::new());
        for (id, field) in program.variables.iter().filter(|&(id, _)| !program.is_fixed(id)) {
            let program::VariableKind::Field { class, is_static, starts_as_nothing } = field.kind
            else {
                continue;
            };
            let is_shared =
                is_static || worlds.of_family(program.classes[class].family, world) != world;
            if let Some(&shared) = self.fields.get(&(id, World::Public)).filter(|_| is_shared) {
                self.fields.insert((id, world), shared);
                continue;
            }
            // An object has no zero to stand in until its field is first assigned.
            let starts_as_nothing = starts_as_nothing || field.ty.class().is_some();
            let kind = match is_static {
                true => VariableKind::Static { starts_as_nothing },
                false => VariableKind::Field { is_assigned: true },
            };
            let ty = self.type_of(field.ty, world, module).optional(true);
            let lowered = module.add_variable(&field.name, ty, kind);
            self.fields.insert((id, world), lowered);
            self.starting_as_nothing.extend(starts_as_nothing.then_some(lowered));
            let mut added = vec![lowered];
            if program.lazy_fields.contains(&id) {
                let kind =
                    if is_static { kind } else { VariableKind::Field { is_assigned: false } };
                let progress = module.add_variable(
                    &format!("progress of {}", field.name),
                    Ty::of(Kind::Progress),
                    kind,
                );
                self.progress.insert(lowered, progress);
                added.push(progress);
            }
            if is_static { &mut module.statics } else { &mut own_fields[class] }.extend(added);
        }
        for (id, class) in program.classes.iter() {
            let Some(&layout) = self.layouts.get(&(id, world)).filter(|_| !class.is_interface)
            else {
                continue;
            };
            let inherited = class.lineage.iter().rev().flat_map(|&ancestor| &own_fields[ancestor]);
            module.layouts[layout].fields.extend(inherited);
        }
    }

    pub fn layout(&self, class: ClassId, world: World) -> Option<LayoutId> {
        self.layouts.get(&(class, world)).copied()
    }

    pub fn field(&self, field: VariableId, world: World) -> VarId {
        self.fields[&(field, world)]
    }

    pub fn progress(&self, field: VariableId, world: World) -> VarId {
        self.progress[&self.field(field, world)]
    }

    pub fn starts_as_nothing(&self, field: VarId) -> bool {
        self.starting_as_nothing.contains(&field)
    }

    fn kind_of(&self, item: Item, world: World) -> Kind {
        match item {
            Item::Number => Kind::Number(Width::Double),
            Item::Character => Kind::Character,
            Item::Word => Kind::Word,
            Item::Argument => Kind::Truth,
            Item::Object(class) => Kind::Object(self.shapes[&(class, world)]),
        }
    }

    pub fn type_of(&self, ty: Type, world: World, module: &mut Module) -> Ty {
        Ty::of(match ty {
            Type::One(item) => self.kind_of(item, world),
            Type::Many(item) => {
                Kind::Array(module.items.push(self.kind_of(item, world)), Storage::Shared)
            }
            Type::Void | Type::Nothing | Type::Open(_) | Type::Unknown => Kind::Unit,
        })
    }

    pub fn type_of_variable(
        &self,
        program: &Program,
        id: VariableId,
        world: World,
        module: &mut Module,
    ) -> Ty {
        let variable = &program.variables[id];
        let mut ty = self.type_of(variable.ty, world, module);
        if let (Some(interface), Some(shape)) = (program.lent_interface(id), ty.shape())
            && module.families[module.family_of(shape)].is_public
        {
            ty.kind = Kind::Object(Shape::Lent(interface, module.family_of(shape)));
        }
        ty.optional(variable.kind != program::VariableKind::This)
    }
}

/// Notes the Rust types, and the families that have the user's Rust values among them,
/// or fields that lead to one.
fn note_rust_values(module: &mut Module, interop: &Interop) {
    let mut holders = module.families.map(|_| Vec::<FamilyId>::new());
    let mut roots = Vec::new();
    for id in module.layouts.ids() {
        let home = interop.rust_type(module.layouts[id].class).map(|ty| ty.home);
        if home.is_some() {
            module.layouts[id].holding = Holding::Foreign;
        }
        let layout = &module.layouts[id];
        let is_users = layout.holding == Holding::Outsider || home == Some(Home::User);
        roots.extend(is_users.then_some(layout.family));
        for &field in &layout.fields {
            if let Kind::Object(shape) = module.item_or_self(module.variables[field].ty) {
                holders[module.family_of(shape)].push(layout.family);
            }
        }
    }
    for family in post_order(&holders, roots, &mut module.families.map(|_| false)) {
        module.families[family].may_hold_rust = true;
    }
}
