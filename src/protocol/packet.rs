//! A value as `postMessage` carries it.
//!
//! Plain data is encoded as bytes. Files and pixels stay browser objects, and travel beside those bytes in the order in
//! which serde meets them. A field of that kind is marked `#[serde(with = "attached")]`.

use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::DeserializeOwned};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent};

thread_local! {
    /// The objects of the packet that is being packed or opened. Serde has no way to hand them to a field.
    static OBJECTS: RefCell<Array> = RefCell::default();
}

/// The objects, and then the bytes.
#[derive(Serialize, Deserialize)]
pub struct Packet(#[serde(with = "attached")] Array);

impl Packet {
    pub fn of(value: &impl Serialize) -> Self {
        let bytes = postcard::to_allocvec(value).unwrap_throw();
        let contents = OBJECTS.take();
        contents.push(&Uint8Array::from(&bytes[..]));
        Self(contents)
    }

    pub fn open<Value: DeserializeOwned>(self) -> Option<Value> {
        let bytes: Uint8Array = self.0.pop().dyn_into().ok()?;
        OBJECTS.set(self.0);
        let value = postcard::from_bytes(&bytes.to_vec()).ok();
        OBJECTS.take();
        value
    }

    pub fn as_message(&self) -> &JsValue {
        &self.0
    }

    pub fn in_message(event: Event) -> Self {
        Self(event.unchecked_into::<MessageEvent>().data().dyn_into().unwrap_or_default())
    }
}

pub mod attached {
    use super::*;

    pub fn serialize<Sink: Serializer>(object: &impl JsCast, sink: Sink) -> Result<Sink::Ok, Sink::Error> {
        OBJECTS.with_borrow(|objects| objects.push(object.as_ref()));
        sink.serialize_unit()
    }

    pub fn deserialize<'de, Object: JsCast, From: Deserializer<'de>>(from: From) -> Result<Object, From::Error> {
        <()>::deserialize(from)?;
        Ok(OBJECTS.with_borrow(Array::shift).unchecked_into())
    }
}

/// The same for an `Option`, whose `None` travels as `null`.
pub mod attached_if_any {
    use super::*;

    pub fn serialize<Sink: Serializer>(object: &Option<impl JsCast>, sink: Sink) -> Result<Sink::Ok, Sink::Error> {
        attached::serialize(object.as_ref().map_or(&JsValue::NULL, AsRef::as_ref), sink)
    }

    pub fn deserialize<'de, Object: JsCast, From: Deserializer<'de>>(
        from: From,
    ) -> Result<Option<Object>, From::Error> {
        let object: JsValue = attached::deserialize(from)?;
        Ok((!object.is_null()).then(|| object.unchecked_into()))
    }
}
